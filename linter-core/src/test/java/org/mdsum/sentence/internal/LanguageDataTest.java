package org.mdsum.sentence.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageDataTest {
    static List<String> files() {
        return Stream.concat(LanguageTags.WITH_DATA.stream(), Stream.of(Languages.COMMON, "ordinals"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyEntryIsComposedAndListedOnce(String name) {
        assertThat(Languages.named(name).pairs('“', '”')).isTrue();
        DataFile.read(name).forEach((key, words) -> {
            assertThat(words).as(key).isNotEmpty().doesNotHaveDuplicates();
            assertThat(words).as(key).allMatch(word -> Normalizer.isNormalized(word, Normalizer.Form.NFC));
        });
    }

    @Test
    void everyCodeFallsBackToOneFile() {
        Map<String, List<String>> fallbacks = DataFile.read("fallbacks");

        assertThat(fallbacks.keySet()).isSubsetOf(files());
        assertThat(fallbacks.values().stream().flatMap(List::stream))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(LanguageTags.WITH_DATA);
    }

    @Test
    void everyTwoLetterCodeIsALanguage() {
        assertThat(Locale.getISOLanguages())
                .allMatch(code -> LanguageTags.normalise(code).equals(code));
    }

    @Test
    void listsGoOnOverIndentedLines() {
        assertThat(DataFile.parse("xx", "# note\r\nstops: :\r\nleading: a.\r\n\r\n  b.  c.\r\n"))
                .isEqualTo(Map.of("stops", List.of(":"), "leading", List.of("a.", "b.", "c.")));
    }

    @Test
    void mistakesAreReported() {
        assertThatThrownBy(() -> DataFile.parse("xx", "leading: a.\nb.")).hasMessageContainingAll("xx.txt", "b.");
        assertThatThrownBy(() -> new Language(null, Map.of("leeding", List.of("a."))))
                .hasMessageContaining("leeding");
    }
}

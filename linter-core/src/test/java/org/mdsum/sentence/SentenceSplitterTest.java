package org.mdsum.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsum.ast.Document;
import org.mdsum.markdown.MarkdownProcessor;

class SentenceSplitterTest {
    private static final SentenceSplitter ENGLISH = SentenceSplitter.forLanguage("en");

    @ParameterizedTest
    @CsvSource({
        "EN,en",
        "pt_br,pt-BR",
        "ZH-hans-cn,zh-Hans-CN",
        "gsw,gsw",
        "bn,bn",
        "es-419,es-419",
        "de-u-co-phonebk,de-u-co-phonebk"
    })
    void normalisesTags(String asked, String normalised) {
        assertThat(SentenceSplitter.forLanguage(asked).language()).isEqualTo(normalised);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "xx", "klingon", "en-", "e n", "en-toolongapart", "../en", "common"})
    void rejectsWhatIsNoLanguage(String tag) {
        assertThatThrownBy(() -> SentenceSplitter.forLanguage(tag))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll('"' + tag + '"', "am, ar, bg", "zh");
    }

    @ParameterizedTest
    @CsvSource({"de,1", "de-AT,1", "deu,1", "gsw,1", "en,2", "bn,2"})
    void fallsBackToTheNearestLanguage(String tag, int count) {
        assertThat(SentenceSplitter.forLanguage(tag).split("Es war am 3. Mai.")).hasSize(count);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\ntitle: a\nlang: de # German\n---\n",
                "---\r\n\"lang\": 'de'\r\n---\r\n",
                "+++\nlang = \"de\"\n[a]\nlang = \"fr\"\n+++\n",
                "---json\n{\"a\": {\"lang\": \"fr\"}, \"b\": \"lang\", \"lang\" : \"de\"}\n---\n",
                ";;;\n\"lang\": \"de\"\n;;;\n"
            })
    void takesTheLanguageFromFrontMatter(String markdown) {
        SentenceSplitter splitter =
                SentenceSplitter.forDocument(parse(markdown), ENGLISH.withAbbreviations(List.of("Abc.")));

        assertThat(splitter.language()).isEqualTo("de");
        assertThat(splitter.abbreviations()).containsExactly("Abc.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "lang: de",
                "---\nlang:\n---\n",
                "---\nlanguage: de\ncode:\n  lang: rust\n---\n",
                "+++\n[code]\nlang = \"rust\"\n+++\n"
            })
    void keepsTheFallbackWithoutATopLevelLang(String markdown) {
        assertThat(SentenceSplitter.forDocument(parse(markdown), ENGLISH)).isSameAs(ENGLISH);
    }

    @Test
    void rejectsAnUnknownLanguageInFrontMatter() {
        assertThatThrownBy(() -> SentenceSplitter.forDocument(parse("---\nlang: klingon\n---\n"), ENGLISH))
                .hasMessageContaining("klingon");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bezirksamt", "Bezirksamt.", "bezirksamt.", "Amtl. Bezirksamt."})
    void learnsAbbreviations(String abbreviation) {
        SentenceSplitter taught = ENGLISH.withAbbreviations(List.of(abbreviation));
        String text = "Ask the Bezirksamt. Mitte or the other Bezirksamt. They know.";

        assertThat(split(taught, text))
                .containsExactly("Ask the Bezirksamt. Mitte or the other Bezirksamt.", "They know.");
        assertThat(split(ENGLISH, text)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n\n", "\r\r", "\r\n \t\r\n", "\u2029"})
    void aBlankLineEndsEvenAnOpenQuotation(String blank) {
        assertThat(split(ENGLISH, " Ask \"Dr." + blank + "who\" is\r\nthere "))
                .containsExactly("Ask \"Dr.", "who\" is\r\nthere");
    }

    @Test
    void splitsListsWrittenAsRunningText() {
        assertThat(split(ENGLISH, "1. Build it 2. Ship it. 3. Rest"))
                .containsExactly("1. Build it", "2. Ship it.", "3. Rest");
    }

    @Test
    void readsThroughTheMarkupOfPlainText() {
        assertThat(split(ENGLISH, "**Run `a. B` now.** Then rest."))
                .containsExactly("**Run `a. B` now.**", "Then rest.");
    }

    @Test
    void aMarkThatClosesFarAwayIsStray() {
        assertThat(split(ENGLISH, "It opens (here. Two. Three. Four. Five) too."))
                .hasSize(5);
    }

    /** Each would run for hours if the pass were quadratic. */
    @ParameterizedTest
    @ValueSource(
            strings = {"(", ".", ". ", "\"", "« ", "(. ", ". , ", "a.", "Mr. ", "[1", ".[", "! :", " ", "\u0301", "?中/"
            })
    void getsThroughLongRunsOf(String unit) {
        String text = "Start " + unit.repeat(200_000) + " end.\n\nLast.";

        assertThat(split(ENGLISH, text)).endsWith("Last.");
    }

    private static Document parse(String markdown) {
        return new MarkdownProcessor().parse(markdown);
    }

    private static List<String> split(SentenceSplitter splitter, String text) {
        return splitter.split(text).stream()
                .map(range -> text.substring(range.start(), range.end()))
                .toList();
    }
}

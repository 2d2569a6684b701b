package org.mdsum.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mdsum.ast.Range;

class OptionsTest {
    private static final Option<Integer> MAX = Option.of("maxCommas", 3, OptionValue::count, "");
    private static final Option<List<Path>> PATHS =
            Option.of("paths", List.of(), value -> value.list(OptionValue::path), "");
    private static final Option<Optional<Severity>> LEVEL =
            Option.optional("level", value -> value.choice(Severity.class), "");
    private static final Option<Optional<TextPattern>> PATTERN = Option.optional("pattern", OptionValue::pattern, "");

    @Test
    void givesTypedValuesAndDefaults() {
        Options options = read(Map.of("paths", List.of("../b"), "level", "info"));
        assertThat(options.get(MAX)).isEqualTo(3);
        assertThat(options.get(PATHS)).containsExactly(Path.of("/b"));
        assertThat(options.get(LEVEL)).contains(Severity.INFO);
    }

    @Test
    void namesTheOptionAndTheCause() {
        assertThatThrownBy(() -> read(Map.of("maxComas", 1)))
                .hasMessage("unknown option \"maxComas\". Did you mean \"maxCommas\"?");
        assertThatThrownBy(() -> read(Map.of("maxCommas", 1.5)))
                .hasMessage("\"maxCommas\" must be a whole number, 0 or more, not 1.5");
        assertThatThrownBy(() -> read(Map.of("paths", List.of("a", 2))))
                .hasMessage("\"paths[1]\" must be a string, not 2");
        assertThatThrownBy(() -> read(Map.of("pattern", "/(/")))
                .hasMessageStartingWith("\"pattern\": /(/ is not a regular expression");
    }

    @Test
    void patternsTakeLookAroundButNeverRunAway() {
        assertThat(TextPattern.parse("a.c").findAll("abc a.c")).containsExactly(new Range(4, 7));
        assertThat(TextPattern.parse("/^(?!https:)\\w+/i").findAll("FTP://x")).containsExactly(new Range(0, 3));
        assertThat(TextPattern.parse("/(a+)+b/").isFoundIn("a".repeat(5000))).isFalse();
        assertThatThrownBy(() -> TextPattern.parse("/(?=a)(a+)+\\1b/").findAll("a".repeat(5000)))
                .hasMessageContaining("limit of 1000");
    }

    private static Options read(Map<String, ?> given) {
        return Options.read(List.of(MAX, PATHS, LEVEL, PATTERN), given, Path.of("/a"));
    }
}

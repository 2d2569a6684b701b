package org.mdsum.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    @Test
    void linesEndAtEveryKindOfLineEnd() {
        SourceText text = SourceText.of("a\r\nb\rc\n\r\n");
        assertThat(IntStream.rangeClosed(1, text.lineCount())
                        .mapToObj(line -> text.line(line).raw()))
                .containsExactly("a", "b", "c", "", "");
        assertThat(text.position(5)).isEqualTo(new Position(3, 0));
        assertThat(text.offset(new Position(2, 1))).isEqualTo(4);
        assertThat(text.lineEnd()).isEqualTo("\r\n");
    }

    @Test
    void theByteOrderMarkIsNotCounted() {
        assertThat(SourceText.of("\uFEFFab").span(0, 1).raw()).isEqualTo("a");
    }

    @Property(seed = "1", tries = 300)
    void agreesWithTheJdkOnLines(@ForAll("texts") String text) {
        SourceText source = SourceText.of(text + "x");
        assertThat(IntStream.rangeClosed(1, source.lineCount())
                        .mapToObj(line -> source.line(line).raw()))
                .containsExactlyElementsOf((text + "x").lines().toList());
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("a\r\n").ofMaxLength(40);
    }
}

package org.mdsum.markdown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsum.ast.CodeBlock;
import org.mdsum.ast.Document;
import org.mdsum.ast.Node;
import org.mdsum.ast.Paragraph;
import org.mdsum.ast.SourceText;
import org.mdsum.rule.Options;
import org.mdsum.rule.ParseException;

class AdmonitionsTest {
    private static Document parse(String markdown) {
        MarkdownProcessor processor = new MarkdownProcessor();
        Options options = Options.read(processor.options(), Map.of("admonitions", true), Path.of(""));
        return processor.parse(SourceText.of(markdown), options);
    }

    private static List<String> prose(Document document) {
        return document.descendants(Paragraph.class).stream().map(Node::raw).toList();
    }

    @Test
    void areOffByDefault() {
        Document document = new MarkdownProcessor().parse("!!! note\n\n    Body.\n");
        assertThat(document.children()).extracting(Node::type).containsExactly("Paragraph", "CodeBlock");
    }

    @Test
    void holdTheirIndentedBody() {
        assertThat(Outline.of(parse("???+ tip inline \"A \"b\"\"\n\n    Body.\n\n        code\n\nAfter.\n")))
                .isEqualTo("""
                        Admonition 0 "???+ tip inline \\"A \\"b\\"\\"\\n\\n    Body.\\n\\n        code" \
                        marker="???+" kind="tip inline" title="A \\"b\\""
                          Paragraph 29 "Body."
                            Str 29 "Body."
                          CodeBlock 40 "    code" value="code"
                        Paragraph 50 "After."
                          Str 50 "After."
                        """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"!!! note", "!!!note", "!!! note \"\"", "??? \"Why?\"", "???+ faq ", "=== \"C++\"", "===! \"A\""
            })
    void haveAMarkerLineThatIsNoProse(String marker) {
        assertThat(prose(parse("Before.\n" + marker + "\n    One.\n\n\tTwo.\nLazy.\n\nAfter.")))
                .containsExactly("Before.", "One.", "Two.\nLazy.", "After.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!!!", "!!!! note", "!!! What, again?", "=== Tab", "=== a \"b\"", "??? \"", "![a](b)"})
    void leaveOtherLinesAlone(String line) {
        assertThat(prose(parse(line + "\n\n    code\n"))).containsExactly(line);
    }

    @Test
    void nestInEachOtherAndInLists() {
        Document document = parse("""
                - Item.

                    !!! example

                        === "A"

                            In A.

                        === "B"
                            - In B.
                """);
        assertThat(prose(document)).containsExactly("Item.", "In A.", "In B.");
        assertThat(document.descendants(CodeBlock.class)).isEmpty();
    }

    @Test
    void countTowardsTheNestingLimit() {
        String deep = IntStream.range(0, 201)
                .mapToObj(level -> "\t".repeat(level) + "!!! note\n")
                .collect(joining());
        assertThatThrownBy(() -> parse(deep)).isInstanceOf(ParseException.class).hasMessageContaining("limit of 200");
    }
}

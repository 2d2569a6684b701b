package org.mdsum.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mdsum.ast.Node;
import org.mdsum.ast.Resource;

class MangledInputTest {
    private static final String[] PIECES = {
        "\n",
        "\n\n",
        " ",
        "    ",
        "\t",
        "> ",
        "- ",
        "1. ",
        "---",
        "===",
        "# ",
        "```",
        "`",
        "*",
        "**",
        "_",
        "~",
        "[",
        "]",
        "![",
        "](",
        ")",
        "[a]",
        "[a]: ",
        "[^a]",
        "[^a]: ",
        "^[",
        "<",
        ">",
        "<div>",
        "<!--",
        "-->",
        "\"",
        "\\",
        "&amp;",
        "|",
        "|-|",
        "a",
        "http://a.b",
        "www.a.b",
        "a@b.c",
        "[x] ",
        "\0",
        "\uD83D"
    };

    private final MarkdownProcessor processor = new MarkdownProcessor();

    /** One of the cases, with pieces of markup put in at a random place and a stretch cut out there. */
    @Provide
    Arbitrary<String> mangled() {
        List<String> texts = TreeCase.all().stream()
                .map(TreeCase::markdown)
                .filter(text -> !text.contains("\r"))
                .toList();
        return Combinators.combine(
                        Arbitraries.of(texts),
                        Arbitraries.of(PIECES).list().ofMaxSize(20),
                        Arbitraries.integers().between(0, 100),
                        Arbitraries.integers().between(0, 5))
                .as((text, pieces, place, cut) -> {
                    int at = place % (text.length() + 1);
                    return text.substring(0, at)
                            + String.join("", pieces)
                            + text.substring(Math.min(at + cut, text.length()));
                });
    }

    @Property(seed = "1", tries = 2000)
    void childrenAreInOrderAndInsideTheirParent(@ForAll("mangled") String text) {
        assertNested(processor.parse(text));
    }

    @Property(seed = "2", tries = 500)
    void rawIsTheTextOfTheRange(@ForAll("mangled") String text) {
        String withoutMark = text.replaceFirst("^\uFEFF", "");

        for (Node node : processor.parse(text).descendants(Node.class)) {
            assertThat(node.raw())
                    .isNotEmpty()
                    .isEqualTo(withoutMark.substring(
                            node.range().start(), node.range().end()));
        }
    }

    @Property(seed = "3", tries = 2000)
    void theKindOfLineEndMovesNothing(@ForAll("mangled") String text) {
        assertThat(places(text.replace("\n", "\r\n"))).isEqualTo(places(text));
        assertThat(places(text.replace("\n", "\r"))).isEqualTo(places(text));
    }

    private List<String> places(String text) {
        return processor.parse(text).descendants(Node.class).stream()
                .map(node -> node.type() + node.loc())
                .toList();
    }

    private static void assertNested(Node parent) {
        if (parent instanceof Resource resource) {
            assertThat(parent.range().contains(resource.destination().range())).isTrue();
        }
        int done = parent.range().start();
        for (Node child : parent.children()) {
            assertThat(child.range().start()).isGreaterThanOrEqualTo(done);
            done = child.range().end();
            assertNested(child);
        }
        assertThat(done).isLessThanOrEqualTo(parent.range().end());
    }
}

package org.mdsum.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsum.ast.Code;
import org.mdsum.ast.Comment;
import org.mdsum.ast.HorizontalRule;
import org.mdsum.ast.Node;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;

class DialectTest {
    /** Takes anything in braces for code, and a line that starts with {@code use} for a comment. */
    private record Braces(String source) implements Dialect {
        @Override
        public int blockEnd(int start, boolean afterText) {
            if (source.startsWith("use ", start)) {
                return afterText ? -1 : source.indexOf('\n', start);
            }
            return source.startsWith("{", start) ? source.indexOf('}', start) + 1 : -1;
        }

        @Override
        public List<Node> block(Span span) {
            return span.raw().startsWith("use") || span.raw().endsWith("}")
                    ? List.of(new Comment(span, ""))
                    : List.of();
        }

        @Override
        public int inlineEnd(String text, int start, int offset) {
            assertThat(source.charAt(offset)).isEqualTo(text.charAt(start));
            return text.startsWith("{", start) ? text.indexOf('}', start) + 1 : -1;
        }

        @Override
        public Node inline(Span span, String text) {
            return new Code(span, text);
        }

        @Override
        public List<Node> nest(List<Node> blocks) {
            return blocks.stream()
                    .filter(block -> !(block instanceof HorizontalRule))
                    .toList();
        }
    }

    private static List<String> nodes(String text) {
        return new MarkdownProcessor()
                .parse(SourceText.of(text), new Braces(text)).descendants(Node.class).stream()
                        .filter(node -> node.children().isEmpty())
                        .map(node -> node.type() + " " + node.raw())
                        .toList();
    }

    @Test
    void takesThePlaceOfHtmlAndIndentedCode() {
        assertThat(nodes("<div>\n\n      # a <b> {*c*}\n\n      > d\n      > e {f}\n\n***\n"))
                .containsExactly("Str <div>", "Str a <b> ", "Code {*c*}", "Str d\n      > e ", "Code {f}");
    }

    @Test
    void hasBlocksThatStartWithALetterOrHoldBlankLines() {
        assertThat(nodes("use a\nb\nuse c\n{\n\n# d\n}\n"))
                .containsExactly("Comment use a", "Str b\nuse c", "Comment {\n\n# d\n}");
    }

    @Test
    void losesNothingOfABlockThatItsContainerCutsShort() {
        assertThat(nodes("- {a\nb}")).containsExactly("Html {a", "Str b}");
    }
}

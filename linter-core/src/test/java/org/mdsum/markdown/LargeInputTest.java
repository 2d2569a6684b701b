package org.mdsum.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsum.ast.Document;
import org.mdsum.ast.Link;
import org.mdsum.ast.Node;
import org.mdsum.rule.ParseException;

/** Inputs that overflow the stack of a parser built on patterns or recursion. All run on a small stack. */
class LargeInputTest {
    private static final int MANY = 20_000;
    private static final int STACK_BYTES = 256 * 1024;

    private static Document parse(String text) throws Exception {
        FutureTask<Document> parse = new FutureTask<>(() -> new MarkdownProcessor().parse(text));
        new Thread(null, parse, "small-stack", STACK_BYTES).start();
        return parse.get();
    }

    private static long count(Document document, String type) {
        return document.descendants(Node.class).stream()
                .filter(node -> node.type().equals(type))
                .count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '%', textBlock = """
            a <!--     | %b %     | -->  | Html
            a <a       | % b="c"% | >    | Html
            <a         | % b="c"% | >    | Html
            [a](b "    | %c %     | ")   | Link
            ![a](data: | A        | )    | Image
            ![a](<data:| A        | >)   | Image
            [a]: b "   | %c %     | "    | Definition
            http://a/  | (b)      | c    | Link
            %# a%      | % %      | b    | Header
            -          | % -%     | -    | HorizontalRule
            """)
    void readsOneLongConstruct(String start, String repeated, String end, String type) throws Exception {
        String text = start + repeated.repeat(MANY) + end;

        assertThat(parse(text).descendants(Node.class))
                .filteredOn(node -> node.type().equals(type))
                .singleElement()
                .matches(node -> node.range().end() == text.length());
    }

    @Test
    void readsManyColumns() throws Exception {
        assertThat(count(parse("|a".repeat(MANY) + "\n" + "|-".repeat(MANY)), "TableCell"))
                .isEqualTo(MANY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a@b.http://c,", "a@b.c_www.,"})
    void startsNoUrlInsideAnAddress(String address) throws Exception {
        assertThat(parse(address.repeat(MANY)).descendants(Link.class))
                .hasSize(MANY)
                .allMatch(link -> link.url().startsWith("mailto:"));
    }

    @Test
    void readsManyDefinitionsInARow() throws Exception {
        assertThat(count(parse("[a]: b\n".repeat(MANY)), "Definition")).isEqualTo(MANY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "![", "[a](", "*a ", "a_ ", "a <!--", "<a ", "&#", "^["})
    void leavesUnclosedMarkupAsText(String opener) throws Exception {
        assertThat(parse(opener.repeat(MANY)).descendants(Node.class))
                .extracting(Node::type)
                .containsExactly("Paragraph", "Str");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '> '     | ''     | BlockQuote
            '- '     | ''     | ListItem
            '[^a]: ' | ''     | footnoteDefinition
            '**'     | '**'   | Strong
            '~a '    | ' a~'  | Delete
            '^['     | ']'    | footnote
            """)
    void nestsUpToTheLimitAndNoFurther(String opener, String closer, String type) throws Exception {
        IntFunction<String> nested = depth -> opener.repeat(depth) + "a" + closer.repeat(depth);

        assertThat(count(parse(nested.apply(200)), type)).isEqualTo(200);
        for (int depth : new int[] {201, MANY}) {
            assertThatThrownBy(() -> parse(nested.apply(depth)))
                    .cause()
                    .isInstanceOf(ParseException.class)
                    .hasMessageContaining("limit of 200");
        }
    }

    @Test
    void allowsSiblingsAndInlineMarkupAtTheDeepestLevel() throws Exception {
        String deepest = "**".repeat(200) + "a" + "**".repeat(200);

        Document document = parse("- ".repeat(200) + "a\n" + "  ".repeat(199) + "- " + deepest);

        assertThat(count(document, "ListItem")).isEqualTo(201);
        assertThat(count(document, "Strong")).isEqualTo(200);
    }
}

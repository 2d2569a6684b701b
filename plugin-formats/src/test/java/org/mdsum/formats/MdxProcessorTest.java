package org.mdsum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdsum.ast.Document;
import org.mdsum.ast.Html;
import org.mdsum.rule.ParseException;

class MdxProcessorTest {
    private static Document parse(String text) {
        return Trees.parse(new MdxProcessor(), text);
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                arguments(
                        "import {\n  a,\n\n  b\n} from 'c'\n\nText",
                        "CodeBlock'import {\n  a,\n\n  b\n} from 'c'' Paragraph('Text')"),
                arguments("We\nimport tea", "Paragraph('We\nimport tea')"),
                arguments("important\n\n- import a", "Paragraph('important') List(ListItem(Paragraph('import a')))"),
                arguments("{\n/* a */\n}\n", "Comment' a '"),
                arguments("a {// b\n} {/* c */ d}", "Paragraph('a ' Comment' b' ' ' Code'/* c */ d')"),
                arguments("<!-- a\n\nb -->", "Comment' a\n\nb '"),
                arguments("{'}' + `}${\"}\"}` /* } */} a", "Paragraph(Code''}' + `}${\"}\"}` /* } */' ' a')"),
                arguments("{a.split(/[}']/)} b", "Paragraph(Code'a.split(/[}']/)' ' b')"),
                arguments("{<a>It's http://b</a>} it's", "Paragraph(Code'<a>It's http://b</a>' ' it's')"),
                arguments("`{a}` \\{b} c < d {e", "Paragraph(Code'{a}' ' {b} c < d {e')"),
                arguments("<A b={c => c > 1} {...d} e='>' />", "Html'<A b={c => c > 1} {...d} e='>' />'"),
                arguments(
                        "<A><B.C>\n\t\t# a\n\t\t> b\n</B.C></A>", "Html(Html(Header('a') BlockQuote(Paragraph('b'))))"),
                arguments("<>\n      a\n</>", "Html(Paragraph('a'))"),
                arguments("a\n<B />\nc", "Paragraph('a') Html'<B />' Paragraph('c')"),
                arguments("<A>\n<B>\na\n</A>\n</C>", "Html(Html'<B>' Paragraph('a')) Html'</C>'"),
                arguments("- <A>\n  b\n  </A>", "List(ListItem(Html(Paragraph('b'))))"),
                arguments("> a <B\n> c=\"d\">e</B>", "BlockQuote(Paragraph('a ' Html'<B\nc=\"d\">' 'e' Html'</B>'))"),
                arguments(
                        "<a\n  b=\"c\"\n>d</a>\n> e",
                        "Paragraph(Html'<a\n  b=\"c\"\n>' 'd' Html'</a>') BlockQuote(Paragraph('e'))"),
                arguments("- {a +\nb}", "List(ListItem(Html'{a +')) Paragraph('b}')"),
                arguments("      ```\n      {a\n      ```\n\n    b", "CodeBlock'{a' Paragraph('b')"),
                arguments("<https://a.org>", "Paragraph(Link('https://a.org'))"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void builds(String mdx, String shape) {
        assertThat(Trees.shape(parse(mdx))).isEqualTo(shape);
    }

    @Test
    void refusesElementsAndExpressionsNestedPastTheLimit() {
        assertThat(parse("<A>\n".repeat(200) + "a\n" + "</A>\n".repeat(200)).descendants(Html.class))
                .hasSize(200);
        for (String deep : List.of(
                "<A>\n".repeat(9000) + "a\n" + "</A>\n".repeat(9000), "a " + "{".repeat(9000), "{`$".repeat(9000))) {
            assertThatThrownBy(() -> parse(deep))
                    .isInstanceOf(ParseException.class)
                    .hasMessageContaining("limit of 200");
        }
    }

    @Test
    void givesUpOnThousandsOfThingsThatNeverClose() {
        assertThatThrownBy(() -> parse("{/*\n".repeat(9000)))
                .isInstanceOf(ParseException.class)
                .hasMessageContaining("never closed");
    }
}

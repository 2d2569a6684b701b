package org.mdsum.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdsum.ast.Destination;
import org.mdsum.ast.Document;
import org.mdsum.ast.Link;
import org.mdsum.ast.Range;
import org.mdsum.rule.ParseException;

class HtmlProcessorTest {
    private static Document parse(String text) {
        return Trees.parse(new HtmlProcessor(), text);
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                arguments(
                        " a <b>b</b> <div>c</div> d ",
                        "Paragraph('a ' Strong('b')) div(Paragraph('c')) Paragraph('d')"),
                arguments("<a href=x><h2>a</h2>b</a>", "Link(Header('a') Paragraph('b'))"),
                arguments("<h1><div>a</div></h1>", "Header(div('a'))"),
                arguments("<P><I>a</I><s>b</s><q>c</q>", "Paragraph(Emphasis('a') Delete('b') BlockQuote('c'))"),
                arguments("<a name=x>a</a><img>", "Paragraph(a('a')) img"),
                arguments("<code>a<a href=x>b</a></code>", "Paragraph(code(Code'a' Link(Code'b')))"),
                arguments("<pre>\na<br><b>b</b></pre>", "CodeBlock'a\nb'"),
                arguments("<svg><text>a</text></svg><template><p>b</template>", "svg template"),
                arguments("<?xml a?><!--b-->", "Html'<?xml a?>' Comment'b'"),
                arguments("<script src='a'/><a id='b'/>c", "CodeBlock'' a Paragraph('c')"),
                arguments("<p><b>a<p>b</b>", "Paragraph(Strong('a')) Paragraph('b')"),
                arguments("<b><p>a</b>b</p>", "Strong(Paragraph('a' 'b'))"),
                arguments("<table><tr><td>a</td></tr>b</table>", "Table(TableRow(TableCell('a')) 'b')"),
                arguments("<body>a</body>b", "body(Paragraph('a' 'b'))"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void builds(String html, String shape) {
        assertThat(Trees.shape(parse(html))).isEqualTo(shape);
    }

    @Test
    void aScriptInAParagraphIsNoWord() {
        assertThat(Trees.sentences(parse("<p><script>a()</script></p><p>One.<style>b{}</style>Two.")))
                .containsExactly("One.", "Two.");
    }

    @Test
    void knowsWhereATargetIsWritten() {
        Link link =
                parse("<a title=t HREF='a&amp;b'>c</a>").descendants(Link.class).get(0);
        assertThat(link.destination()).isEqualTo(new Destination("a&b", "t", new Range(17, 24)));
    }

    @ParameterizedTest
    @CsvSource({"lang=pt-BR,pt-BR", "xml:lang=de,de", "lang=\"{{ page.lang }}\",", "lang=\"\",", "class=a,"})
    void takesTheLanguageFromTheRootElement(String attribute, String language) {
        assertThat(parse("<!doctype html><html " + attribute + "><p lang=fr>a").language())
                .isEqualTo(Optional.ofNullable(language));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>",
                "<li>",
                "<dd>",
                "<p><font color=red>",
                "<br><font>",
                "<br><span><b>",
                "<div class=card>",
                "<p><a name=a>"
            })
    void tagsThatAreNeverClosedDoNotReachTheLimit(String tags) {
        assertThat(Trees.sentences(parse((tags + "It is here. ").repeat(1000)))).hasSize(1000);
    }

    @Test
    void refusesElementsNestedPastTheLimit() {
        assertThat(Trees.sentences(parse("<div>".repeat(200) + "a" + "</div>".repeat(200))))
                .containsExactly("a");
        for (String deep : List.of(
                "<div>".repeat(201) + "a", "<b>\n".repeat(9000) + "a", "<div>a".repeat(9000) + "</div>".repeat(9000))) {
            assertThatThrownBy(() -> parse(deep))
                    .isInstanceOf(ParseException.class)
                    .hasMessageContaining("limit of 200");
        }
    }
}

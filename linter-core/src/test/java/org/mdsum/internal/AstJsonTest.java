package org.mdsum.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mdsum.ast.Html;
import org.mdsum.ast.Node;
import org.mdsum.ast.Parent;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Str;
import org.mdsum.markdown.MarkdownProcessor;

class AstJsonTest {
    private static final SourceText SOURCE = SourceText.of("a");

    /** A node type as a plug-in would declare it. */
    private static final class Element extends Parent {
        private final Map<String, Object> properties;

        Element(Map<String, Object> properties, Node... children) {
            super("element", SOURCE.span(0, 1), List.of(children));
            this.properties = properties;
        }

        @Override
        public Map<String, Object> properties() {
            return properties;
        }
    }

    private static String json(Node node) throws IOException {
        StringWriter out = new StringWriter() {
            @Override
            public void close() {
                throw new AssertionError("The writer belongs to the caller.");
            }
        };
        AstJson.write(node, out);
        return out.toString();
    }

    @Test
    void writesOneLineInTheShapeOfTxtAst() throws IOException {
        assertThat(json(new MarkdownProcessor().parse("```\n\"\n```"))).isEqualTo("""
                {"type":"Document","loc":{"start":{"line":1,"column":0},"end":{"line":3,"column":3}},\
                "range":[0,9],"raw":"```\\n\\"\\n```","children":[\
                {"type":"CodeBlock","lang":null,"meta":null,"value":"\\"",\
                "loc":{"start":{"line":1,"column":0},"end":{"line":3,"column":3}},\
                "range":[0,9],"raw":"```\\n\\"\\n```"}]}""");
    }

    @Test
    void writesThePropertiesAndChildrenOfOtherTypes() throws IOException {
        Element element = new Element(Map.of("data", Map.of("list", Arrays.asList(1, 2.5, true, null, "b"))));

        assertThat(json(element))
                .startsWith("{\"type\":\"element\",\"data\":{\"list\":[1,2.5,true,null,\"b\"]},")
                .endsWith("\"children\":[]}");
    }

    @Test
    void writesTheChildrenOfALiteralThatHasSome() throws IOException {
        Html html = new Html(SOURCE.span(0, 1), "a", List.of(new Str(SOURCE.span(0, 1), "a")));

        assertThat(json(html)).contains("\"children\":[{\"type\":\"Str\"");
    }

    @Test
    void writesATreeOfAnyDepth() throws IOException {
        Node tree = new Element(Map.of());
        for (int depth = 1; depth < 20_000; depth++) {
            tree = new Element(Map.of(), tree);
        }

        assertThat(json(tree)).endsWith("[" + "]}".repeat(20_000));
    }
}

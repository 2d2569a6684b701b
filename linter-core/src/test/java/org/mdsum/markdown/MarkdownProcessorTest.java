package org.mdsum.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mdsum.ast.Document;
import org.mdsum.ast.Link;
import org.mdsum.ast.Node;
import org.mdsum.ast.Range;
import org.mdsum.ast.SourceText;
import org.mdsum.rule.Options;

class MarkdownProcessorTest {
    private final MarkdownProcessor processor = new MarkdownProcessor();

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.mdsum.markdown.TreeCase#all")
    void buildsTheExpectedTree(TreeCase example) {
        assertThat(Outline.of(processor.parse(example.markdown()))).isEqualTo(example.outline());
    }

    @Test
    void givesEachThreadItsOwnResult() {
        List<TreeCase> cases = TreeCase.all();

        List<String> outlines = cases.parallelStream()
                .map(example -> Outline.of(processor.parse(example.markdown())))
                .toList();

        assertThat(outlines).isEqualTo(cases.stream().map(TreeCase::outline).toList());
    }

    @Test
    void putsEverySpanInTheGivenSource() {
        SourceText source = SourceText.of("# a\n\n- *b*\n");

        Document document = processor.parse(source, Options.defaults());

        assertThat(document.descendants(Node.class))
                .hasSize(7)
                .allMatch(node -> node.span().source() == source);
    }

    @Test
    void locatesAUrlThatIsAlsoTheLinkText() {
        Link link = processor
                .parse("> a\n> [b](\n> <b> 'b')")
                .descendants(Link.class)
                .get(0);

        assertThat(link.destination().range()).isEqualTo(new Range(14, 15));
    }
}

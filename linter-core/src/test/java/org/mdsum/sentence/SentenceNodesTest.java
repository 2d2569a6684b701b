package org.mdsum.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsum.ast.Literal;
import org.mdsum.ast.Node;
import org.mdsum.ast.Paragraph;
import org.mdsum.ast.Position;
import org.mdsum.ast.Range;
import org.mdsum.markdown.MarkdownProcessor;

class SentenceNodesTest {
    @Test
    void givesSentencesAndTheSpaceBetweenThem() {
        List<Node> nodes = split(paragraph("# A\n\n> It is `a. B`.\n> Is it **so**?! ![c](d)"));

        assertThat(nodes)
                .extracting(Node::type, Node::raw)
                .containsExactly(
                        tuple("Sentence", "It is `a. B`."),
                        tuple("WhiteSpace", "\n> "),
                        tuple("Sentence", "Is it **so**?!"),
                        tuple("WhiteSpace", " "),
                        tuple("Image", "![c](d)"));
        assertThat(nodes.get(2).loc().start()).isEqualTo(new Position(4, 2));
        assertThat(nodes.get(2).children())
                .extracting(Node::type, Node::raw)
                .containsExactly(tuple("Str", "Is it "), tuple("Strong", "**so**"), tuple("Punctuation", "?!"));
    }

    @Test
    void takesApartANodeThatTwoSentencesShare() {
        List<Node> nodes = split(paragraph("*A &amp; b. Two* here."));

        assertThat(nodes.get(0).children())
                .extracting(node -> ((Literal) node).value())
                .containsExactly("A & b", ".");
        assertThat(nodes.get(2).children()).extracting(Node::raw).containsExactly("Two", " here", ".");
    }

    @Test
    void leavesTheTreeAsItIs() {
        Node paragraph = paragraph("Run `a` now.");

        Node code = split(paragraph).get(0).children().get(1);

        assertThat(code).isSameAs(paragraph.children().get(1));
        assertThat(code.parent()).containsSame(paragraph);
    }

    @Test
    void listsThePairsOfEachSentence() {
        List<Node> nodes = split(paragraph("Say “a (b)” now. It's ( open."));

        assertThat(((Sentence) nodes.get(0)).pairs())
                .containsExactly(
                        new Sentence.Pair('“', '”', new Range(4, 11)), new Sentence.Pair('(', ')', new Range(7, 10)));
        assertThat(((Sentence) nodes.get(2)).pairs()).isEmpty();
    }

    private static Node paragraph(String markdown) {
        return new MarkdownProcessor()
                .parse(markdown)
                .descendants(Paragraph.class)
                .get(0);
    }

    private static List<Node> split(Node paragraph) {
        return SentenceSplitter.forLanguage("en").split(paragraph);
    }
}

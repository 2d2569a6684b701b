package org.mdsum.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsum.ast.Node;
import org.mdsum.ast.Paragraph;
import org.mdsum.ast.Position;
import org.mdsum.ast.Range;
import org.mdsum.markdown.MarkdownProcessor;
import org.mdsum.sentence.PlainText.Treatment;

class PlainTextTest {
    private static final String MARKDOWN =
            "# T\n\n> A **bold** &amp; \\*[link](u) `` c`d ``<!-- e -->\n> ![alt](i)  \n> last";
    private static final Node PARAGRAPH =
            new MarkdownProcessor().parse(MARKDOWN).descendants(Paragraph.class).get(0);

    @Test
    void dropsTheMarkup() {
        assertThat(PlainText.of(PARAGRAPH).text()).isEqualTo("A bold & *link c`d\nalt\nlast");
    }

    @ParameterizedTest
    @CsvSource({"bold,bold", "&,&amp;", "*,\\*", "link,link", "c`d,c`d", "alt,alt", "last,last", "A bo,A **bo"})
    void mapsRangesBackToTheSource(String plain, String written) {
        PlainText text = PlainText.of(PARAGRAPH);
        int at = text.text().indexOf(plain);

        Range range = text.sourceRange(at, at + plain.length());

        assertThat(range).isEqualTo(new Range(MARKDOWN.indexOf(written), MARKDOWN.indexOf(written) + written.length()));
    }

    @Test
    void mapsPositionsAndTheEnd() {
        PlainText text = PlainText.of(PARAGRAPH);

        assertThat(text.sourcePosition(new Position(3, 1))).isEqualTo(new Position(5, 3));
        assertThat(text.sourceOffset(text.text().length())).isEqualTo(MARKDOWN.length());
        assertThatThrownBy(() -> text.sourceOffset(text.text().length() + 1))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void masksAndDropsNodes() {
        PlainText text = PlainText.of(PARAGRAPH, node -> switch (node.type()) {
            case "Code", "Strong" -> Treatment.MASK;
            case "Link", "Image" -> Treatment.DROP;
            default -> Treatment.KEEP;
        });

        assertThat(text.text()).isEqualTo("A ____ & * ___\n\nlast");
        assertThat(text.sourceOffset(2)).isEqualTo(MARKDOWN.indexOf("bold"));
    }

    @Test
    void keepsBlocksApart() {
        Node document = new MarkdownProcessor().parse("# One\n\n- two\n- three\n\n```sh\nsh four\n```\n");
        PlainText text = PlainText.of(document);

        assertThat(text.text()).isEqualTo("One\ntwo\nthree\nsh four");
        assertThat(text.sourcePosition(new Position(4, 0))).isEqualTo(new Position(7, 0));
    }
}

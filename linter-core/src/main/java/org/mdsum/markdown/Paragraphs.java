package org.mdsum.markdown;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.parser.block.ParagraphPreProcessor;
import com.vladsch.flexmark.parser.block.ParagraphPreProcessorFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.mdsum.ast.Definition;
import org.mdsum.ast.Node;
import org.mdsum.ast.Paragraph;
import org.mdsum.ast.Span;

/** Reads flexmark's paragraphs: first the definitions that open any of them, then the inline content of each. */
final class Paragraphs extends InlineParserImpl implements ParagraphPreProcessorFactory, SoleExtension {
    private static final class Parts {
        final Content content;
        final List<Node> nodes = new ArrayList<>(1);
        int textStart;

        Parts(Content content) {
            this.content = content;
        }
    }

    private final Input markdown;
    private final IdentityHashMap<Object, Parts> byParagraph = new IdentityHashMap<>();

    Paragraphs(Input input, DataHolder options) {
        super(
                options,
                new BitSet(),
                new BitSet(),
                Map.of(),
                new LinkRefProcessorData(List.of(), 0, new int[0]),
                List.of());
        this.markdown = input;
    }

    @Override
    public int preProcessBlock(com.vladsch.flexmark.ast.Paragraph paragraph, ParserState state) {
        Parts parts = new Parts(Content.ofLines(markdown, paragraph.getContentLines()));
        parts.textStart = Definitions.read(parts.content, parts.nodes);
        for (Node node : parts.nodes) {
            markdown.linkIdentifiers.add(((Definition) node).label().identifier());
        }
        if (paragraph.getPrevious() == null && BlockReader.of(paragraph.getParent()) instanceof ItemReader item) {
            parts.textStart = item.readTaskBox(parts.content.text, parts.textStart);
        }
        byParagraph.put(paragraph, parts);
        // Spares flexmark joining the lines once more, and cutting the definitions off them.
        paragraph.setContentLines(List.of());
        return 0;
    }

    @Override
    public void parse(BasedSequence joinedLines, com.vladsch.flexmark.util.ast.Node paragraph) {
        Parts parts = requireNonNull(byParagraph.get(paragraph));
        Content content = parts.content;
        if (parts.textStart < content.text.length()) {
            Span span = content.span(parts.textStart, content.text.length());
            parts.nodes.add(new Paragraph(span, InlineScanner.scan(content, parts.textStart)));
        }
    }

    /** Adds the definitions that were found in a paragraph, and then what is left of it. */
    void addNodes(com.vladsch.flexmark.ast.Paragraph paragraph, List<Node> out) {
        out.addAll(requireNonNull(byParagraph.get(paragraph)).nodes);
    }

    @Override
    public ParagraphPreProcessor apply(ParserState state) {
        return this;
    }
}

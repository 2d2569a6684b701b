package org.mdsum.markdown;

import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.BlockQuote;
import org.mdsum.ast.CodeBlock;
import org.mdsum.ast.Document;
import org.mdsum.ast.FrontMatter;
import org.mdsum.ast.Node;

/** Runs flexmark over one text, and turns its blocks into nodes. */
final class TreeBuilder {
    private final Input input;

    private TreeBuilder(Input input) {
        this.input = input;
    }

    static Document parse(Input input) {
        List<Node> children = new ArrayList<>();
        FrontMatter frontMatter = FrontMatterScanner.scan(input);
        if (frontMatter != null) {
            children.add(frontMatter);
        }
        Block blocks = LineLoop.blocksOf(
                input, frontMatter == null ? 0 : frontMatter.span().end());
        Paragraphs.findLabels(input, blocks);
        children.addAll(new TreeBuilder(input).childrenOf(blocks));
        return new Document(input.source, children);
    }

    private List<Node> childrenOf(Block parent) {
        List<Node> nodes = new ArrayList<>();
        for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof BlockReader.Holder holder) {
                holder.reader.addNodes(holder.hasChildren() ? childrenOf(holder) : List.of(), nodes);
            } else if (child instanceof com.vladsch.flexmark.ast.Paragraph paragraph) {
                Paragraphs.addNodes(input, paragraph, nodes);
            } else if (child instanceof com.vladsch.flexmark.ast.BlockQuote quote) {
                nodes.add(blockQuote(quote));
            } else if (child instanceof IndentedCodeBlock code) {
                nodes.add(indentedCode(code));
            }
        }
        return input.dialect == null ? nodes : input.dialect.nest(nodes);
    }

    private Node blockQuote(com.vladsch.flexmark.ast.BlockQuote quote) {
        List<Node> children = childrenOf(quote);
        int start = quote.getOpeningMarker().getStartOffset();
        // flexmark's end takes in the last lines that hold only a mark, but not all of a last child of ours.
        int end = Math.max(start + 1, Chars.skipLineEndBack(input.text, quote.getEndOffset()));
        return new BlockQuote(input.span(start, BlockReader.endOf(children, end)), children);
    }

    private Node indentedCode(IndentedCodeBlock code) {
        List<BasedSequence> lines = code.getContentLines();
        BasedSequence first = lines.get(0);
        int start = Lines.indentStart(input.text, first.getStartOffset(), Lines.TAB_STOP + Lines.padding(first));
        int end = Chars.skipLineEndBack(input.text, lines.get(lines.size() - 1).getEndOffset());
        return new CodeBlock(input.span(start, end), null, null, Lines.join(input.text, lines));
    }
}

package org.mdsum.markdown;

import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.internal.DocumentParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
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
    /** The one setting spares flexmark the set-up of a link parser that would never run. */
    private static final DataHolder OPTIONS = new MutableDataSet()
            .set(Parser.USE_HARDCODED_LINK_ADDRESS_PARSER, false)
            .toImmutable();

    private final Input input;
    private final DataHolder options;
    private final Paragraphs paragraphs;

    private TreeBuilder(Input input) {
        this.input = input;
        this.options = input.dialect == null
                ? OPTIONS
                : new MutableDataSet(OPTIONS)
                        .set(Parser.CODE_BLOCK_INDENT, Integer.MAX_VALUE)
                        .toImmutable();
        this.paragraphs = new Paragraphs(input, options);
    }

    static Document parse(Input input) {
        return new TreeBuilder(input).build();
    }

    private Document build() {
        List<Node> children = new ArrayList<>();
        BasedSequence body =
                BasedSequence.of(input.dialect == null ? input.text : DialectReader.withoutLeadingLetters(input.text));
        FrontMatter frontMatter = FrontMatterScanner.scan(input);
        if (frontMatter != null) {
            children.add(frontMatter);
            body = body.subSequence(frontMatter.span().end());
        }
        // Unlike a Parser, which is built once for all texts, this takes extensions that belong to one text.
        DocumentParser flexmark = new DocumentParser(
                options, List.of(new BlockStarts(input, options)), List.of(List.of(paragraphs)), List.of(), paragraphs);
        children.addAll(childrenOf(flexmark.parse(body)));
        return new Document(input.source, children);
    }

    private List<Node> childrenOf(Block parent) {
        List<Node> nodes = new ArrayList<>();
        for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof BlockReader.Holder holder) {
                holder.reader.addNodes(holder.hasChildren() ? childrenOf(holder) : List.of(), nodes);
            } else if (child instanceof com.vladsch.flexmark.ast.Paragraph paragraph) {
                paragraphs.addNodes(paragraph, nodes);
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

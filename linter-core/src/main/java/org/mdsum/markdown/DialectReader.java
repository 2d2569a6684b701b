package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Html;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;

/** A block of a {@link Dialect}. Its end is known from the start, so blank lines and Markdown in it mean nothing. */
final class DialectReader extends BlockReader {
    private final Dialect dialect;
    private final int blockEnd;

    private DialectReader(Input input, ParserState state, Dialect dialect, int blockEnd) {
        super(input, state, Lines.firstNonSpace(state));
        this.dialect = dialect;
        this.blockEnd = blockEnd;
    }

    static @Nullable BlockStart tryStart(Input input, ParserState state, Dialect dialect) {
        int start = Lines.firstNonSpace(state);
        char first = input.text.charAt(start);
        if (first != '<' && first != '{' && !Character.isLetter(first)) {
            return null;
        }
        BlockParser active = state.getActiveBlockParser();
        int end = dialect.blockEnd(start, active.isParagraphParser() || active instanceof TableReader);
        return end <= start ? null : new DialectReader(input, state, dialect, end).startWithWholeLine(state);
    }

    /** The end of the tags and the like that follow each other from an offset on. */
    static int endOfInlineRun(String text, int start, Dialect dialect) {
        int at = start;
        while (Chars.at(text, at) == '<' || Chars.at(text, at) == '{') {
            int end = dialect.inlineEnd(text, at, at);
            if (end <= at) {
                break;
            }
            at = Chars.skipSpaces(text, end);
        }
        return at;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        if (end >= blockEnd) {
            return null;
        }
        end = Lines.end(state);
        return BlockContinue.atIndex(UNMOVED);
    }

    /** The block as it is written, for a dialect that makes no nodes of it. */
    @Override
    Node toNode(List<Node> children) {
        Span span = input.span(start, Math.min(end, blockEnd));
        return new Html(span, span.raw());
    }

    @Override
    void addNodes(List<Node> children, List<Node> out) {
        List<Node> nodes = dialect.block(input.span(start, Math.min(end, blockEnd)));
        out.addAll(nodes.isEmpty() ? List.of(toNode(children)) : nodes);
    }
}

package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.CodeBlock;
import org.mdsum.ast.Node;

/** Fenced code. flexmark's parser misses a tilde fence with a tilde after it, and loses the ends of the range. */
final class FenceReader extends BlockReader {
    private static final int SHORTEST_FENCE = 3;

    private final int fenceLength;
    private final int indent;

    /** What is left of the opening line, and then the code. */
    private final List<BasedSequence> lines = new ArrayList<>();

    private FenceReader(Input input, ParserState state, int fenceLength) {
        super(input, state, Lines.firstNonSpace(state));
        this.fenceLength = fenceLength;
        this.indent = state.getIndent();
    }

    static @Nullable BlockStart tryStart(Input input, ParserState state) {
        String text = input.text;
        int start = Lines.firstNonSpace(state);
        char mark = text.charAt(start);
        int info = Chars.skipRun(text, start, mark);
        if (info - start < SHORTEST_FENCE
                || (mark == '`' && text.substring(info, Lines.end(state)).indexOf('`') >= 0)) {
            return null;
        }
        return new FenceReader(input, state, info - start).startWithWholeLine(state);
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        end = Lines.end(state);
        int first = Lines.firstNonSpace(state);
        int afterMarks = Chars.skipRun(input.text, first, input.text.charAt(start));
        if (afterMarks - first >= fenceLength
                && !input.isCodeIndent(state.getIndent())
                && Chars.isBlankToEndOfLine(input.text, afterMarks)) {
            return BlockContinue.finished();
        }
        int stripped = Math.min(indent, state.getIndent());
        return BlockContinue.atColumn(stripped == 0 ? UNMOVED : state.getColumn() + stripped);
    }

    @Override
    public void addLine(ParserState state, BasedSequence line) {
        lines.add(line);
        // As in textlint, a fence that is never closed takes in its last line end.
        end = line.getEndOffset();
    }

    @Override
    Node toNode(List<Node> children) {
        String text = input.text;
        int langStart = Chars.skipSpaces(text, start + fenceLength);
        int langEnd = langStart;
        while (!Chars.endsWord(Chars.at(text, langEnd))) {
            langEnd++;
        }
        int metaStart = Chars.skipSpaces(text, langEnd);
        return new CodeBlock(
                span(),
                decodeOrNull(langStart, langEnd),
                decodeOrNull(metaStart, Chars.endOfLine(text, metaStart)),
                Lines.join(text, lines.subList(1, lines.size())));
    }

    private @Nullable String decodeOrNull(int from, int to) {
        return from == to ? null : Escapes.decode(input.text, from, to);
    }
}

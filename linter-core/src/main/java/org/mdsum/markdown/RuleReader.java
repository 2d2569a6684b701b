package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.HorizontalRule;
import org.mdsum.ast.Node;

/** A thematic break. flexmark's pattern for it overflows the stack on a long one. */
final class RuleReader extends BlockReader {
    private static final int FEWEST_MARKS = 3;

    private RuleReader(Input input, ParserState state) {
        super(input, state, Lines.firstNonSpace(state));
    }

    static @Nullable BlockStart tryStart(Input input, ParserState state) {
        String text = input.text;
        int at = Lines.firstNonSpace(state);
        if (at < input.noRuleBefore) {
            return null;
        }
        char mark = text.charAt(at);
        int marks = 0;
        while (Chars.at(text, at) == mark) {
            marks++;
            at = Chars.skipSpaces(text, at + 1);
        }
        if (marks >= FEWEST_MARKS && at == Lines.end(state)) {
            return new RuleReader(input, state).startWithWholeLine(state);
        }
        input.noRuleBefore = at;
        return null;
    }

    @Override
    Node toNode(List<Node> children) {
        return new HorizontalRule(span());
    }
}

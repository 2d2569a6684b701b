package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.FootnoteDefinition;
import org.mdsum.ast.Label;
import org.mdsum.ast.Node;

/** The definition of a footnote, {@code [^label]: text}. */
final class FootnoteReader extends ContainerReader {
    private final Label label;

    private FootnoteReader(Input input, ParserState state, Label label) {
        super(input, state, Lines.TAB_STOP);
        this.label = label;
    }

    static @Nullable BlockStart tryStart(Input input, ParserState state) {
        String text = input.text;
        int start = Lines.firstNonSpace(state);
        int closing = text.startsWith("[^", start) ? Labels.closingBracket(text, start + 2) : -1;
        if (closing < 0 || closing > Lines.end(state) || Chars.at(text, closing + 1) != ':') {
            return null;
        }
        Label label = Labels.read(text, start + 2, closing);
        input.footnoteIdentifiers.add(label.identifier());
        int content = Chars.skipSpaces(text, closing + 2);
        return BlockStart.of(new FootnoteReader(input, state, label))
                .atIndex(content - state.getLine().getStartOffset());
    }

    @Override
    Node toNode(List<Node> children) {
        return new FootnoteDefinition(spanAround(children), label, children);
    }
}

package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;

/** A block that holds other blocks, and goes on for as long as lines are blank or indented enough. */
abstract class ContainerReader extends BlockReader {
    private final int contentIndent;

    ContainerReader(Input input, ParserState state, int contentIndent) {
        super(input, state, Lines.firstNonSpace(state));
        this.contentIndent = contentIndent;
    }

    @Override
    public final boolean isContainer() {
        return true;
    }

    @Override
    public boolean canContain(ParserState state, BlockParser child, Block block) {
        return true;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        if (state.isBlank() && !getBlock().hasChildren()) {
            return null;
        }
        if (state.getIndent() >= contentIndent) {
            return BlockContinue.atColumn(state.getColumn() + contentIndent);
        }
        return state.isBlank() ? BlockContinue.atIndex(state.getNextNonSpaceIndex()) : null;
    }

    final Span spanAround(List<Node> children) {
        return input.span(start, endOf(children, end));
    }

    final boolean hasBlankLineBetween(List<Node> children) {
        String text = input.text;
        for (int i = 1; i < children.size(); i++) {
            int lastLineEnd =
                    Chars.skipLineEndBack(text, children.get(i - 1).span().end());
            int nextLine = Chars.skipLineEnd(text, lastLineEnd);
            for (int at = nextLine; at < children.get(i).span().start(); at++) {
                if (Chars.isLineEnd(text.charAt(at))) {
                    return true;
                }
            }
        }
        return false;
    }
}

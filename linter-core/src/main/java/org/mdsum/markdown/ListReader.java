package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.ListNode;
import org.mdsum.ast.Node;

/** A list. It stays open until a block starts that is not one of its items. */
final class ListReader extends ContainerReader {
    /** The bullet, or the character after the number. */
    final char mark;

    private final @Nullable Integer firstNumber;

    ListReader(Input input, ParserState state, char mark, @Nullable Integer firstNumber) {
        super(input, state, 0);
        this.mark = mark;
        this.firstNumber = firstNumber;
    }

    @Override
    public boolean canContain(ParserState state, BlockParser child, Block block) {
        return child instanceof ItemReader;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return BlockContinue.atIndex(UNMOVED);
    }

    @Override
    Node toNode(List<Node> items) {
        return new ListNode(spanAround(items), firstNumber != null, firstNumber, hasBlankLineBetween(items), items);
    }
}

package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.BlockContent;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;

/** A flexmark block parser that keeps exact offsets and makes its own node. By default the block has one line. */
abstract class BlockReader extends AbstractBlockParser {
    /** The reader's place in flexmark's tree. */
    static final class Holder extends Block {
        final BlockReader reader;

        private Holder(BlockReader reader, BasedSequence firstLine) {
            super(firstLine);
            this.reader = reader;
        }

        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }
    }

    /** Tells flexmark to stay where it is. Naming the place would make it forget a tab that is partly used. */
    static final int UNMOVED = -1;

    final Input input;
    final int start;

    /** The end of the last line known to belong to the block. */
    int end;

    private final Holder holder;

    BlockReader(Input input, ParserState state, int start) {
        this.input = input;
        this.start = start;
        this.end = Lines.end(state);
        this.holder = new Holder(this, state.getLine());
    }

    /** The reader behind a node of flexmark's tree, or null for a node of flexmark's own. */
    static @Nullable BlockReader of(@Nullable Object block) {
        return block instanceof Holder holder ? holder.reader : null;
    }

    /** The end of the last child, unless {@code atLeast} is later. */
    static int endOf(List<Node> children, int atLeast) {
        return children.isEmpty()
                ? atLeast
                : Math.max(atLeast, children.get(children.size() - 1).span().end());
    }

    /** Makes the node. All definitions are known by now, so inline content can be read. */
    abstract Node toNode(List<Node> children);

    void addNodes(List<Node> children, List<Node> out) {
        out.add(toNode(children));
    }

    @Override
    public final Block getBlock() {
        return holder;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return null;
    }

    @Override
    public final void closeBlock(ParserState state) {}

    final Span span() {
        return input.span(start, end);
    }

    /** Starts the block, with nothing of the current line left to read. */
    final BlockStart startWithWholeLine(ParserState state) {
        return BlockStart.of(this).atIndex(state.getLine().length());
    }

    /** Starts the block, which takes over the open paragraph's lines from an index on. */
    final BlockStart startInPlaceOf(BlockContent paragraph, int firstLine, ParserState state) {
        if (firstLine == 0) {
            return startWithWholeLine(state).replaceActiveBlockParser();
        }
        int count = paragraph.getLineCount();
        paragraph.getLines().subList(firstLine, count).clear();
        paragraph.getLineIndents().subList(firstLine, count).clear();
        return startWithWholeLine(state);
    }
}

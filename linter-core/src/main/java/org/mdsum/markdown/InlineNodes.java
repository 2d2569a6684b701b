package org.mdsum.markdown;

import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.Node;
import org.mdsum.ast.Str;

/**
 * The inline nodes found so far, in order. Text is not among them: it is whatever lies between them, and becomes one
 * {@link Str} for each gap when their parent is made.
 */
final class InlineNodes {
    /** A node with its offsets in the content, and the number of levels of markup that it holds. */
    record Placed(Node node, int start, int end, int depth) {}

    private final Content content;
    private final List<Placed> placed = new ArrayList<>();

    /** The deepest of the nodes that were last taken as children. */
    private int childDepth;

    private boolean needsDecoding;

    InlineNodes(Content content) {
        this.content = content;
    }

    /** Notes that the text may differ from how it is written. Most does not, and is spared a second pass. */
    void expectDecoding() {
        needsDecoding = true;
    }

    void addLeaf(Node node, int start, int end) {
        placed.add(new Placed(node, start, end, 0));
    }

    /** Adds the node that was made from the last result of {@link #takeChildren}. */
    void addParent(Node node, int start, int end) {
        Nesting.check(childDepth + 1, node.span().start());
        placed.add(new Placed(node, start, end, childDepth + 1));
    }

    void putBack(Placed node) {
        placed.add(node);
    }

    /** Removes and returns the nodes from an offset on. */
    List<Placed> takeFrom(int start) {
        int first = placed.size();
        while (first > 0 && placed.get(first - 1).start() >= start) {
            first--;
        }
        if (first == placed.size()) {
            return List.of();
        }
        List<Placed> tail = placed.subList(first, placed.size());
        List<Placed> taken = new ArrayList<>(tail);
        tail.clear();
        return taken;
    }

    /** Removes the nodes from {@code start} on, and returns them with the text around them up to {@code end}. */
    List<Node> takeChildren(int start, int end) {
        List<Placed> taken = takeFrom(start);
        List<Node> children = new ArrayList<>(2 * taken.size() + 1);
        int done = start;
        childDepth = 0;
        for (int i = 0; i < taken.size(); i++) {
            Placed child = taken.get(i);
            addText(done, child.start(), children);
            children.add(child.node());
            childDepth = Math.max(childDepth, child.depth());
            done = child.end();
        }
        addText(done, end, children);
        return children;
    }

    /** Spaces beside a line end are no part of the text. */
    private void addText(int gapStart, int gapEnd, List<Node> out) {
        if (gapStart >= gapEnd) {
            return;
        }
        String text = content.text;
        int first = Chars.skipSpaces(text, gapStart);
        boolean padded = Chars.isLineEnd(Chars.at(text, gapStart - 1)) || Chars.isLineEnd(Chars.at(text, first));
        int start = padded ? first : gapStart;
        int last = Chars.skipSpacesBack(text, gapEnd, start);
        int end = Chars.isLineEnd(Chars.at(text, last - 1)) ? last : gapEnd;
        if (start < end) {
            String value = needsDecoding ? Escapes.decode(text, start, end) : text.substring(start, end);
            out.add(new Str(content.span(start, end), value));
        }
    }
}

package org.mdsum.rule;

import org.mdsum.ast.Node;
import org.mdsum.ast.Range;

/**
 * One edit of a file.
 *
 * @param range what to replace, in offsets from the start of the file; empty to insert
 * @param text what to put there; empty to remove
 */
public record Fix(Range range, String text) {
    /** Replaces a whole node. */
    public static Fix replace(Node node, String text) {
        return new Fix(node.range(), text);
    }

    /** Replaces a part of a node. */
    public static Fix replace(Node node, Padding part, String text) {
        return new Fix(part.on(node), text);
    }

    /** Removes a whole node. */
    public static Fix remove(Node node) {
        return replace(node, "");
    }

    /** Inserts text in front of a node. */
    public static Fix insertBefore(Node node, String text) {
        return insertAt(node.span().start(), text);
    }

    /** Inserts text behind a node. */
    public static Fix insertAfter(Node node, String text) {
        return insertAt(node.span().end(), text);
    }

    /** Inserts text at an offset of the file. */
    public static Fix insertAt(int offset, String text) {
        return new Fix(new Range(offset, offset), text);
    }
}

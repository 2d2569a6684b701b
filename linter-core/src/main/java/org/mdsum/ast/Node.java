package org.mdsum.ast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree. It is immutable once its tree is built, and equal only to itself. A processor that needs a type
 * of its own extends this class, {@link Parent} or {@link Literal}.
 */
public abstract class Node {
    private final String type;
    private final Span span;
    private final List<Node> children;
    private @Nullable Node parent;

    /** Creates a node without children. */
    protected Node(String type, Span span) {
        this(type, span, List.of());
    }

    Node(String type, Span span, List<? extends Node> children) {
        this.type = type;
        this.span = span;
        this.children = List.copyOf(children);
        for (Node child : this.children) {
            // A view over existing nodes, such as a sentence, must not take them out of their tree.
            if (child.parent == null) {
                child.parent = this;
            }
        }
    }

    /** The TxtAST type name, such as {@code Paragraph}. */
    public final String type() {
        return type;
    }

    /** Where the node is, together with its source. */
    public final Span span() {
        return span;
    }

    /** The node's offsets in its source. */
    public final Range range() {
        return span.range();
    }

    /** The node's lines and columns. */
    public final Location loc() {
        return span.loc();
    }

    /** The node's text, exactly as written. */
    public final String raw() {
        return span.raw();
    }

    /** The children in source order; empty for a leaf. */
    public final List<Node> children() {
        return children;
    }

    /** The node that holds this one; empty for the root. */
    public final Optional<Node> parent() {
        return Optional.ofNullable(parent);
    }

    /** The nearest node of a kind around this one. */
    public final <T> Optional<T> ancestor(Class<T> kind) {
        Node node = parent;
        while (node != null && !kind.isInstance(node)) {
            node = node.parent;
        }
        return Optional.ofNullable(kind.cast(node));
    }

    /** Every node of a kind inside this one, in source order. */
    public final <T> List<T> descendants(Class<T> kind) {
        List<T> found = new ArrayList<>();
        Deque<Iterator<Node>> open = new ArrayDeque<>();
        for (Iterator<Node> siblings = children.iterator(); siblings != null; siblings = open.poll()) {
            while (siblings.hasNext()) {
                Node node = siblings.next();
                if (kind.isInstance(node)) {
                    found.add(kind.cast(node));
                }
                if (!node.children.isEmpty()) {
                    open.push(siblings);
                    siblings = node.children.iterator();
                }
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** The type's own TxtAST properties as JSON values. Rules should prefer the typed accessors. */
    public Map<String, @Nullable Object> properties() {
        return Map.of();
    }

    @Override
    public String toString() {
        return type + "[" + span.start() + ", " + span.end() + "]";
    }
}

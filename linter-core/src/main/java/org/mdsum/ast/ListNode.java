package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A list. Its type name is {@code List}. */
public final class ListNode extends Parent {
    private final boolean ordered;
    private final @Nullable Integer start;
    private final boolean spread;

    /** Creates the node over a span of its source. */
    public ListNode(
            Span span, boolean ordered, @Nullable Integer start, boolean spread, List<? extends Node> children) {
        super("List", span, children);
        this.ordered = ordered;
        this.start = start;
        this.spread = spread;
    }

    /** Whether the items are numbered. */
    public boolean ordered() {
        return ordered;
    }

    /** The first item's number, or null if the items have none. */
    public @Nullable Integer start() {
        return start;
    }

    /** Whether blank lines stand between the items. */
    public boolean spread() {
        return spread;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("ordered", ordered)
                .with("start", start)
                .with("spread", spread)
                .toMap();
    }
}

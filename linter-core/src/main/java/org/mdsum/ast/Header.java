package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A heading. */
public final class Header extends Parent {
    private final int depth;

    /** Creates the node over a span of its source. */
    public Header(Span span, int depth, List<? extends Node> children) {
        super("Header", span, children);
        this.depth = depth;
    }

    /** The level, from 1 to 6. */
    public int depth() {
        return depth;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList().with("depth", depth).toMap();
    }
}

package org.mdsum.ast;

import java.util.List;

/** Text that is struck through. */
public final class Delete extends Parent {

    /** Creates the node over a span of its source. */
    public Delete(Span span, List<? extends Node> children) {
        super("Delete", span, children);
    }
}

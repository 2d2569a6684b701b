package org.mdsum.ast;

import java.util.List;

/** Strongly emphasised text. */
public final class Strong extends Parent {

    /** Creates the node over a span of its source. */
    public Strong(Span span, List<? extends Node> children) {
        super("Strong", span, children);
    }
}

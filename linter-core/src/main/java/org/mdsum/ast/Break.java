package org.mdsum.ast;

/** A hard line break. */
public final class Break extends Node {

    /** Creates the node over a span of its source. */
    public Break(Span span) {
        super("Break", span);
    }
}

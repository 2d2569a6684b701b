package org.mdsum.ast;

/** A thematic break. */
public final class HorizontalRule extends Node {

    /** Creates the node over a span of its source. */
    public HorizontalRule(Span span) {
        super("HorizontalRule", span);
    }
}

package org.mdsum.ast;

import java.util.List;

/** Emphasised text. */
public final class Emphasis extends Parent {

    /** Creates the node over a span of its source. */
    public Emphasis(Span span, List<? extends Node> children) {
        super("Emphasis", span, children);
    }
}

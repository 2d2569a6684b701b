package org.mdsum.ast;

import java.util.List;

/** An inline footnote, {@code ^[like this]}. Its type name is {@code footnote}. */
public final class Footnote extends Parent {

    /** Creates the node over a span of its source. */
    public Footnote(Span span, List<? extends Node> children) {
        super("footnote", span, children);
    }
}

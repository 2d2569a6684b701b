package org.mdsum.ast;

import java.util.List;

/** Raw HTML: a block, one inline tag, or a comment. */
public final class Html extends Literal {
    /** Creates the node over a span of its source. */
    public Html(Span span, String value) {
        super("Html", span, value);
    }

    /** Creates an element with parsed content, as a JSX block has. */
    public Html(Span span, String value, List<? extends Node> children) {
        super("Html", span, value, children);
    }
}

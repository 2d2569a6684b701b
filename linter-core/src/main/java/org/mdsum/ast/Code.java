package org.mdsum.ast;

/** Inline code. */
public final class Code extends Literal {

    /** Creates the node over a span of its source. */
    public Code(Span span, String value) {
        super("Code", span, value);
    }
}

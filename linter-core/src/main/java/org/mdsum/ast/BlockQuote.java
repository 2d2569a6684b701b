package org.mdsum.ast;

import java.util.List;

/** A block quotation. */
public final class BlockQuote extends Parent {

    /** Creates the node over a span of its source. */
    public BlockQuote(Span span, List<? extends Node> children) {
        super("BlockQuote", span, children);
    }
}

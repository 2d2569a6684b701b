package org.mdsum.ast;

import java.util.List;

/** A cell of a table. Its range includes padding and pipes. */
public final class TableCell extends Parent {

    /** Creates the node over a span of its source. */
    public TableCell(Span span, List<? extends Node> children) {
        super("TableCell", span, children);
    }
}

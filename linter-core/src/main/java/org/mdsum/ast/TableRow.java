package org.mdsum.ast;

import java.util.List;

/** A row of a table. The first is the header; the delimiter row has no node. */
public final class TableRow extends Parent {

    /** Creates the node over a span of its source. */
    public TableRow(Span span, List<? extends Node> children) {
        super("TableRow", span, children);
    }
}

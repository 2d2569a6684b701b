package org.mdsum.ast;

import java.util.List;

/** A paragraph, wherever it stands. */
public final class Paragraph extends Parent {

    /** Creates the node over a span of its source. */
    public Paragraph(Span span, List<? extends Node> children) {
        super("Paragraph", span, children);
    }
}

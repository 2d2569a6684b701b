package org.mdsum.ast;

import java.util.List;

/** A node that holds other nodes. */
public abstract class Parent extends Node {
    /** Creates the node, which becomes the parent of each child that has none yet. */
    protected Parent(String type, Span span, List<? extends Node> children) {
        super(type, span, children);
    }
}

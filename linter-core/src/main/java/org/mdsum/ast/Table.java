package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table. */
public final class Table extends Parent {
    private final List<Alignment> align;

    /** Creates the node over a span of its source. */
    public Table(Span span, List<Alignment> align, List<? extends Node> children) {
        super("Table", span, children);
        this.align = List.copyOf(align);
    }

    /** The alignment of each column. */
    public List<Alignment> align() {
        return align;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("align", align.stream().map(Alignment::propertyValue).toList())
                .toMap();
    }
}

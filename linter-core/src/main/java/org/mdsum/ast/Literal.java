package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node that holds a text value. */
public abstract class Literal extends Node {
    private final String value;

    /** Creates the node over a span of its source. */
    protected Literal(String type, Span span, String value) {
        this(type, span, value, List.of());
    }

    Literal(String type, Span span, String value, List<? extends Node> children) {
        super(type, span, children);
        this.value = value;
    }

    /** The content without its markup, which may differ from {@link #raw()}. */
    public final String value() {
        return value;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList().with("value", value).toMap();
    }
}

package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An inline link, a link in angle brackets, or a bare URL. */
public final class Link extends Parent implements Resource {
    private final Destination destination;

    /** Creates the node over a span of its source. */
    public Link(Span span, Destination destination, List<? extends Node> children) {
        super("Link", span, children);
        this.destination = destination;
    }

    @Override
    public Destination destination() {
        return destination;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList().with("url", url()).with("title", title()).toMap();
    }
}

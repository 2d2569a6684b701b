package org.mdsum.ast;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The definition that link and image references point to. */
public final class Definition extends Node implements Resource {
    private final Label label;
    private final Destination destination;

    /** Creates the node over a span of its source. */
    public Definition(Span span, Label label, Destination destination) {
        super("Definition", span);
        this.label = label;
        this.destination = destination;
    }

    /** The label that ties references to their definition. */
    public Label label() {
        return label;
    }

    @Override
    public Destination destination() {
        return destination;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("identifier", label.identifier())
                .with("label", label.text())
                .with("url", url())
                .with("title", title())
                .toMap();
    }
}

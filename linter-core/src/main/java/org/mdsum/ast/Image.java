package org.mdsum.ast;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An inline image. */
public final class Image extends Node implements Resource {
    private final Destination destination;
    private final String alt;

    /** Creates the node over a span of its source. */
    public Image(Span span, Destination destination, String alt) {
        super("Image", span);
        this.destination = destination;
        this.alt = alt;
    }

    @Override
    public Destination destination() {
        return destination;
    }

    /** The alternative text, without markup. */
    public String alt() {
        return alt;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("url", url())
                .with("title", title())
                .with("alt", alt)
                .toMap();
    }
}

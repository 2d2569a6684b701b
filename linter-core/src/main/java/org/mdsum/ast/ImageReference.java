package org.mdsum.ast;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An image by reference. An undefined reference is plain text, and has no node. */
public final class ImageReference extends Node {
    private final Label label;
    private final ReferenceType referenceType;
    private final String alt;

    /** Creates the node over a span of its source. */
    public ImageReference(Span span, Label label, ReferenceType referenceType, String alt) {
        super("ImageReference", span);
        this.label = label;
        this.referenceType = referenceType;
        this.alt = alt;
    }

    /** The label that ties references to their definition. */
    public Label label() {
        return label;
    }

    /** How the reference is written. */
    public ReferenceType referenceType() {
        return referenceType;
    }

    /** The alternative text, without markup. */
    public String alt() {
        return alt;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("identifier", label.identifier())
                .with("label", label.text())
                .with("referenceType", referenceType.name().toLowerCase(Locale.ROOT))
                .with("alt", alt)
                .toMap();
    }
}

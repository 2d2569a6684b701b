package org.mdsum.ast;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A link by reference. An undefined reference is plain text, and has no node. */
public final class LinkReference extends Parent {
    private final Label label;
    private final ReferenceType referenceType;

    /** Creates the node over a span of its source. */
    public LinkReference(Span span, Label label, ReferenceType referenceType, List<? extends Node> children) {
        super("LinkReference", span, children);
        this.label = label;
        this.referenceType = referenceType;
    }

    /** The label that ties references to their definition. */
    public Label label() {
        return label;
    }

    /** How the reference is written. */
    public ReferenceType referenceType() {
        return referenceType;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("identifier", label.identifier())
                .with("label", label.text())
                .with("referenceType", referenceType.name().toLowerCase(Locale.ROOT))
                .toMap();
    }
}

package org.mdsum.ast;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mark of a footnote. */
public final class FootnoteReference extends Node {
    private final Label label;

    /** Creates the node over a span of its source. */
    public FootnoteReference(Span span, Label label) {
        super("FootnoteReference", span);
        this.label = label;
    }

    /** The label that ties references to their definition. */
    public Label label() {
        return label;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("identifier", label.identifier())
                .with("label", label.text())
                .toMap();
    }
}

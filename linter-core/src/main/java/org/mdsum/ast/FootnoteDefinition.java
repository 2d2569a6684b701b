package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of a footnote. Its type name is {@code footnoteDefinition}. */
public final class FootnoteDefinition extends Parent {
    private final Label label;

    /** Creates the node over a span of its source. */
    public FootnoteDefinition(Span span, Label label, List<? extends Node> children) {
        super("footnoteDefinition", span, children);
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

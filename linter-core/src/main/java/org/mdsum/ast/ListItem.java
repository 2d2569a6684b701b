package org.mdsum.ast;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An item of a list. Its first paragraph starts after the task box, if it has one. */
public final class ListItem extends Parent {
    private final boolean spread;
    private final @Nullable Boolean checked;

    /** Creates the node over a span of its source. */
    public ListItem(Span span, boolean spread, @Nullable Boolean checked, List<? extends Node> children) {
        super("ListItem", span, children);
        this.spread = spread;
        this.checked = checked;
    }

    /** Whether blank lines stand between the item's blocks. */
    public boolean spread() {
        return spread;
    }

    /** Whether the task box is ticked, or null if there is none. */
    public @Nullable Boolean checked() {
        return checked;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("spread", spread)
                .with("checked", checked)
                .toMap();
    }
}

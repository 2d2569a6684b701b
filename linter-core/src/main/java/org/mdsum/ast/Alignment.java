package org.mdsum.ast;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The alignment of a table's column. */
public enum Alignment {
    /** None is given. */
    NONE,
    /** To the left. */
    LEFT,
    /** In the middle. */
    CENTER,
    /** To the right. */
    RIGHT;

    @Nullable
    String propertyValue() {
        return this == NONE ? null : name().toLowerCase(Locale.ROOT);
    }
}

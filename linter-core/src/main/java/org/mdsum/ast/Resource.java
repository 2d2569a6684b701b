package org.mdsum.ast;

import org.jspecify.annotations.Nullable;

/** A node that points somewhere: a {@link Link}, an {@link Image} or a {@link Definition}. */
public sealed interface Resource permits Link, Image, Definition {
    /** The target, and where it is written. */
    Destination destination();

    /** The target, with entities and escapes decoded. */
    default String url() {
        return destination().url();
    }

    /** The title, or null if there is none. */
    default @Nullable String title() {
        return destination().title();
    }
}

package org.mdsum.ast;

/** How a link or image reference is written. */
public enum ReferenceType {
    /** As {@code [text][label]}. */
    FULL,
    /** As {@code [label][]}. */
    COLLAPSED,
    /** As {@code [label]}. */
    SHORTCUT
}

package org.mdsum.rule;

/**
 * Something that a JAR provides through {@link java.util.ServiceLoader}. One instance serves every file on every
 * thread, so it keeps no state in fields.
 */
public interface Plugin {
    /** The name that users write in their config, such as {@code no-todo}. */
    String id();

    /** One line for {@code mdsum rules}. */
    default String description() {
        return "";
    }
}

package org.mdsum.rule;

import java.util.List;

/** A plug-in that takes options. */
public interface Configurable extends Plugin {
    /** The options that users may set. Any other is an error before a file is read. */
    default List<Option<?>> options() {
        return List.of();
    }
}

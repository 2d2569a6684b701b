package org.mdsum.rule;

import java.util.List;
import java.util.Map;

/**
 * A set of rules that users turn on with one key under {@code rules}. Its id starts with {@code preset-}. List its
 * class in {@code META-INF/services/org.mdsum.rule.Preset}.
 */
public interface Preset extends Plugin {
    /**
     * The rules by id, each with its value as a user would write it in the config: {@code true}, {@code false}, a
     * severity such as {@code "warning"}, or a map of options.
     */
    Map<String, Object> rules();

    /**
     * Rules that exist only inside this preset. In {@code preset-p}, such a rule {@code d} reports as {@code p/d}. Any
     * other id in {@link #rules()} names a rule that is loaded by itself, and keeps its own id.
     */
    default List<Rule> ownRules() {
        return List.of();
    }
}

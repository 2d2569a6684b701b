package org.mdsum.cli.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.internal.Json;

/**
 * The keys that a config and each of its overrides may set. Later layers win, entry by entry.
 */
record Layer(
        Map<String, Value> rules,
        Map<String, Value> filters,
        Map<String, Value> plugins,
        @Nullable Value language,
        List<String> abbreviations) {
    static final List<String> KEYS = List.of("rules", "filters", "plugins", "language", "abbreviations");

    static Layer of(Map<String, Value> members) {
        Value rules = members.get("rules");
        Value abbreviations = members.get("abbreviations");
        return new Layer(
                rules == null ? Map.of() : rules.members(),
                entries(members.get("filters")),
                entries(members.get("plugins")),
                members.get("language"),
                abbreviations == null ? List.of() : abbreviations.texts());
    }

    /** An object, or an array of the names to turn on. */
    private static Map<String, Value> entries(@Nullable Value section) {
        if (section == null) {
            return Map.of();
        }
        if (!section.json().isArray()) {
            return section.members();
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        section.items().forEach(name -> entries.put(name.text(), name.with(Json.tree(true))));
        return entries;
    }
}

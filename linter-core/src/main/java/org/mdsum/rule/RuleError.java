package org.mdsum.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem to report. Immutable: each method that takes a value returns a changed copy. */
public final class RuleError {
    private final String message;
    private @Nullable Padding padding;
    private @Nullable Fix fix;
    private @Nullable Severity severity;
    private List<Suggestion> suggestions = List.of();
    private Map<String, Object> data = Map.of();

    private RuleError(String message) {
        this.message = message;
    }

    /** A problem with a whole node. A good message says what to change. */
    public static RuleError of(String message) {
        return new RuleError(message);
    }

    /** What the user reads. */
    public String message() {
        return message;
    }

    /** Narrows the report to a part of the node. */
    public RuleError padding(Padding part) {
        RuleError copy = copy();
        copy.padding = part;
        return copy;
    }

    /** The part of the node, if the report is not about all of it. */
    public Optional<Padding> padding() {
        return Optional.ofNullable(padding);
    }

    /** Sets the edit that {@code --fix} makes. Give one only if it is certainly right. */
    public RuleError fix(Fix edit) {
        RuleError copy = copy();
        copy.fix = edit;
        return copy;
    }

    /** The edit that {@code --fix} makes, if any. */
    public Optional<Fix> fix() {
        return Optional.ofNullable(fix);
    }

    /** Sets a severity that holds whatever the user configured for the rule. */
    public RuleError severity(Severity fixed) {
        RuleError copy = copy();
        copy.severity = fixed;
        return copy;
    }

    /** The severity, if it does not follow the config. */
    public Optional<Severity> severity() {
        return Optional.ofNullable(severity);
    }

    /** Adds an edit that the user may choose; see {@link Suggestion}. */
    public RuleError suggest(String id, String description, Fix edit) {
        List<Suggestion> all = new ArrayList<>(suggestions);
        all.add(new Suggestion(id, description, edit));
        RuleError copy = copy();
        copy.suggestions = List.copyOf(all);
        return copy;
    }

    /** The edits that the user may choose from. */
    public List<Suggestion> suggestions() {
        return suggestions;
    }

    /** Adds a value for programs that read the JSON: a string, number or boolean, or a list or map of those. */
    public RuleError data(String key, Object value) {
        Map<String, Object> all = new LinkedHashMap<>(data);
        all.put(key, value);
        RuleError copy = copy();
        copy.data = Collections.unmodifiableMap(all);
        return copy;
    }

    /** The values for programs, in the order added. */
    public Map<String, Object> data() {
        return data;
    }

    private RuleError copy() {
        RuleError copy = new RuleError(message);
        copy.padding = padding;
        copy.fix = fix;
        copy.severity = severity;
        copy.suggestions = suggestions;
        copy.data = data;
        return copy;
    }
}

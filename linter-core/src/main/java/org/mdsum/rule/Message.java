package org.mdsum.rule;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Span;

/**
 * A reported problem, as formatters and embedding programs see it.
 *
 * @param ruleId the rule that reported it
 * @param message what the user reads
 * @param severity how much it matters
 * @param span where it is, in the text that was checked
 * @param fix the edit that {@code --fix} makes, or null
 * @param suggestions the edits that the user may choose from
 * @param data JSON values for programs
 */
public record Message(
        String ruleId,
        String message,
        Severity severity,
        Span span,
        @Nullable Fix fix,
        List<Suggestion> suggestions,
        Map<String, Object> data) {

    /** Creates a message without edits or data. */
    public Message(String ruleId, String message, Severity severity, Span span) {
        this(ruleId, message, severity, span, null, List.of(), Map.of());
    }

    /** The line where it starts, from 1. */
    public int line() {
        return span.source().position(span.start()).line();
    }

    /** The column where it starts, from 1 as in editors, where nodes count from 0. */
    public int column() {
        return span.source().position(span.start()).column() + 1;
    }
}

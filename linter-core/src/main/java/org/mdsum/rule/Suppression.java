package org.mdsum.rule;

import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Node;
import org.mdsum.ast.Range;

/**
 * A part of a file in which messages are dropped. A message must lie wholly inside it.
 *
 * @param range the part of the file
 * @param ruleId the one rule to silence, or null for all
 * @param directive the comment that asked for it, reported on request if it silences nothing; or null
 */
public record Suppression(
        Range range, @Nullable String ruleId, @Nullable Node directive) {
    /** Silences every rule in a range. */
    public static Suppression of(Range range) {
        return new Suppression(range, null, null);
    }
}

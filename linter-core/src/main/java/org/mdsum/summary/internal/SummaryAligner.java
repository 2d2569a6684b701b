package org.mdsum.summary.internal;

import java.util.Collections;
import java.util.List;
import org.mdsum.summary.Section;
import org.mdsum.summary.SourceSection;

/** Finds each source section's counterpart in a summary. */
public final class SummaryAligner {
    private SummaryAligner() {}

    /** Source sections are on the left. As in a diff, other headings in the same place count as reworded. */
    public static Matching align(List<SourceSection> source, List<Section> summary) {
        Outline expected = Outline.ofSource(source);
        Outline found = Outline.ofSummary(summary);
        Matching matching = expected.startMatching(found);
        if (matching.isComplete()) {
            return matching;
        }
        expected.pairEqualHeadings(found, matching);
        matching.pairInGaps(
                (left, right) ->
                        1 + 4 * expected.likeness(left, found, right) + fit(source.get(left), summary.get(right)),
                (left, right) -> true);
        return matching;
    }

    private static double fit(SourceSection expected, Section found) {
        boolean sameFirstImage = !expected.images().isEmpty()
                && !found.images().isEmpty()
                && !Collections.disjoint(
                        expected.images().get(0).identities(),
                        found.images().get(0).identities());
        return (expected.level() == found.level() ? 0.5 : 0)
                + (expected.target() == found.sentences().size() ? 0.5 : 0)
                + (sameFirstImage ? 2 : 0);
    }
}

package org.mdsum.engine.internal.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mdsum.kernel.internal.EnabledPlugin;
import org.mdsum.kernel.internal.LintSetup;
import org.mdsum.rule.Message;
import org.mdsum.rule.Rule;
import org.mdsum.rule.Severity;

/** One file's messages, matched with the baseline's entries for that file. */
final class FileComparison {
    private static final List<Severity> RISING = List.of(Severity.INFO, Severity.WARNING, Severity.ERROR);

    private final Map<Finding, Integer> known;
    private final Map<Finding, Integer> unmatched;
    private final List<Message> messages;

    /** For each message, its finding; null if it says that something could not be checked. */
    private final @Nullable Finding[] findings;

    private final boolean[] isKnown;
    private final boolean hasFailure;

    /** The rule and the text of each message on a place that could not be checked. */
    private final Set<List<String>> uncheckedPlaces = new HashSet<>();

    /** The failures are those of the messages which say that the file, or a rule on it, could not be checked. */
    FileComparison(Map<Finding, Integer> known, List<Message> messages, List<Message> failures) {
        this.known = known;
        this.unmatched = new HashMap<>(known);
        this.messages = messages;
        this.findings = new Finding[messages.size()];
        this.isKnown = new boolean[messages.size()];
        this.hasFailure = !failures.isEmpty();
        for (int i = 0; i < findings.length; i++) {
            Message message = messages.get(i);
            Finding finding = Finding.of(message);
            if (Boolean.TRUE.equals(message.data().get("unchecked")) || failures.contains(message)) {
                uncheckedPlaces.add(List.of(finding.rule(), finding.text()));
            } else {
                findings[i] = finding;
                isKnown[i] = take(finding);
            }
        }
        // An entry also covers a milder finding, once those of its own severity are served.
        for (int i = 0; i < findings.length && !unmatched.isEmpty(); i++) {
            Finding finding = findings[i];
            if (finding != null) {
                for (int level = RISING.indexOf(finding.severity()) + 1;
                        level < RISING.size() && !isKnown[i];
                        level++) {
                    isKnown[i] = take(finding.withSeverity(RISING.get(level)));
                }
            }
        }
    }

    /** The messages that the baseline hides. */
    List<Message> known() {
        return messagesWhere(i -> isKnown[i]);
    }

    List<Message> unknown() {
        return messagesWhere(i -> !isKnown[i]);
    }

    /** The messages which say that something could not be checked. They are never recorded. */
    List<Message> unchecked() {
        return messagesWhere(i -> findings[i] == null);
    }

    /** The known findings that the check looked for and did not find. */
    Map<Finding, Integer> mended(LintSetup setup) {
        Map<Finding, Integer> mended = new HashMap<>();
        for (Map.Entry<Finding, Integer> entry : unmatched.entrySet()) {
            if (wasLookedFor(entry.getKey(), setup)) {
                mended.put(entry.getKey(), entry.getValue());
            }
        }
        return mended;
    }

    /** The file's entries without what is mended, and with what is new. */
    Map<Finding, Integer> updated(LintSetup setup) {
        Map<Finding, Integer> counts = new HashMap<>(known);
        mended(setup).forEach((finding, count) -> counts.merge(finding, -count, Integer::sum));
        for (int i = 0; i < findings.length; i++) {
            Finding finding = findings[i];
            if (finding != null && !isKnown[i]) {
                counts.merge(finding, 1, Integer::sum);
            }
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private List<Message> messagesWhere(IntPredicate atIndex) {
        List<Message> some = new ArrayList<>();
        for (int i = 0; i < messages.size(); i++) {
            if (atIndex.test(i)) {
                some.add(messages.get(i));
            }
        }
        return some;
    }

    private boolean take(Finding finding) {
        Integer left = unmatched.remove(finding);
        if (left != null && left > 1) {
            unmatched.put(finding, left - 1);
        }
        return left != null;
    }

    private boolean wasLookedFor(Finding finding, LintSetup setup) {
        if (hasFailure
                || uncheckedPlaces.contains(List.of(finding.rule(), finding.text()))
                || (setup.reporting().errorsOnly() && finding.severity() != Severity.ERROR)) {
            return false;
        }
        for (EnabledPlugin<Rule> rule : setup.rules()) {
            if (rule.id().equals(finding.rule())) {
                // With --quiet, a known error may still be there as a warning, which is not reported.
                return !setup.reporting().errorsOnly() || rule.severity() == Severity.ERROR;
            }
        }
        return setup.reporting().unusedDirectives() && finding.rule().equals(LintSetup.Reporting.UNUSED_DIRECTIVE_ID);
    }
}

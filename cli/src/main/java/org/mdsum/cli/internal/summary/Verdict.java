package org.mdsum.cli.internal.summary;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.config.Selection;
import org.mdsum.cli.internal.config.SummaryPreset;
import org.mdsum.internal.Json;
import org.mdsum.kernel.internal.Enabled;
import org.mdsum.kernel.internal.Run;
import org.mdsum.kernel.internal.Setup;
import org.mdsum.rule.Message;
import org.mdsum.rule.Options;
import org.mdsum.rule.Rule;
import org.mdsum.rule.RuleContext;
import org.mdsum.rule.Severity;
import org.mdsum.rule.Visitor;
import org.mdsum.rule.Workspace;
import org.mdsum.summary.Section;
import org.mdsum.summary.SectionMatch;
import org.mdsum.summary.SourceSection;
import org.mdsum.summary.SummaryPair;
import org.mdsum.summary.internal.SummarySettings;

/**
 * The three summary rules' word on one pair.
 *
 * @param pair null if the source or the inventory could not be used
 */
public record Verdict(List<Message> messages, @Nullable SummaryPair pair) {
    /** Checks a text as the pairing's summary. */
    public static Verdict of(String text, SummarySettings.Pairing pairing, Project project, Workspace workspace) {
        Path summary = pairing.summary();
        Selection selection = project.selectionFor(summary);
        Setup three = selection.summaryRulesAlone();
        PairCatcher catcher = new PairCatcher();
        List<Enabled<Rule>> rules = new ArrayList<>(three.rules());
        rules.add(new Enabled<>(catcher.id(), catcher, Options.defaults(), Severity.ERROR));
        Setup setup = three.withRules(rules).withSetting(selection.summaries().withPairing(pairing));
        try (Run run = new Run(workspace)) {
            return new Verdict(Workers.await(run.check(setup, text, summary)).messages(), catcher.pair);
        }
    }

    public boolean passes() {
        return messages.isEmpty();
    }

    /** The Python tool's first line, then the problems in the order of the sections. */
    public String toText(String summaryName, String fixCommand, boolean explained) {
        if (passes()) {
            return "PASS: summary matches inventory targets.\n";
        }
        StringBuilder text = new StringBuilder("FAIL: summary does not match inventory targets.\n");
        for (Message message : messages) {
            String place = summaryName + ":" + message.line() + ": ";
            text.append(SafeText.line("- " + place + message.message() + " [" + message.ruleId() + "]"))
                    .append('\n');
        }
        if (!explained && messages.stream().anyMatch(message -> message.ruleId().equals(SummaryPreset.BUDGET_RULE))) {
            text.append("To see how the sentences were counted, add --explain.\n");
        }
        if (messages.stream().anyMatch(message -> message.fix() != null)) {
            text.append(SafeText.line("To mend the headings and images, run: " + fixCommand))
                    .append('\n');
        }
        return text.toString();
    }

    /** The summary's sentences as they are counted. */
    public String explain() {
        StringBuilder text = new StringBuilder();
        for (SectionMatch match : matches()) {
            Section section = match.summary();
            SourceSection source = match.source();
            if (section != null
                    && (source.level() > 0
                            || source.target() > 0
                            || !section.sentences().isEmpty())) {
                text.append(SectionReport.explain(
                        section, ", target " + source.target() + " (source: " + source.sentenceCount() + ")"));
            }
        }
        return text.toString();
    }

    /** The Python tool's report. */
    public ObjectNode toJson() {
        ObjectNode report = Json.object().put("ok", passes());
        report.set("errors", Json.tree(messages.stream().map(Message::message).toList()));
        Map<Object, List<String>> bySection = new HashMap<>();
        for (Message message : messages) {
            // An extra section has an id of the summary's, which means another section in the source.
            boolean isExtraSection = message.ruleId().equals("heading-match")
                    && "".equals(message.data().get("expected"));
            if (!isExtraSection) {
                bySection
                        .computeIfAbsent(message.data().getOrDefault("section", ""), id -> new ArrayList<>())
                        .add(message.message());
            }
        }
        ArrayNode results = report.putArray("section_results");
        for (SectionMatch match : matches()) {
            SourceSection source = match.source();
            Section section = match.summary();
            List<String> errors = bySection.getOrDefault(source.id(), List.of());
            results.addObject()
                    .put("id", source.id())
                    .put("level", source.level() == 0 ? null : Integer.valueOf(source.level()))
                    .put("heading", source.level() == 0 ? null : source.heading())
                    .put("expected_sentences", source.target())
                    .put(
                            "actual_sentences",
                            section == null ? 0 : section.sentences().size())
                    .put("ok", errors.isEmpty())
                    .set("errors", Json.tree(errors));
        }
        return report;
    }

    public List<SectionMatch> matches() {
        return pair == null ? List.of() : pair.matches();
    }

    /** Runs after the three rules, to keep the pair that they worked on. */
    private static final class PairCatcher implements Rule {
        private @Nullable SummaryPair pair;

        @Override
        public String id() {
            return "verify";
        }

        @Override
        public void register(RuleContext context, Visitor visitor) {
            pair = SummaryPair.of(context).orElse(null);
        }
    }
}

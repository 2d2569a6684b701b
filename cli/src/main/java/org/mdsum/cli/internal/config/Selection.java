package org.mdsum.cli.internal.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.mdsum.internal.Json;
import org.mdsum.internal.UnknownName;
import org.mdsum.kernel.internal.Enabled;
import org.mdsum.kernel.internal.Parsers;
import org.mdsum.kernel.internal.Setup;
import org.mdsum.rule.Configurable;
import org.mdsum.rule.FilterRule;
import org.mdsum.rule.Option;
import org.mdsum.rule.OptionValue;
import org.mdsum.rule.Processor;
import org.mdsum.rule.Rule;
import org.mdsum.rule.Severity;
import org.mdsum.sentence.SentenceSplitter;
import org.mdsum.summary.Budget;
import org.mdsum.summary.internal.SummaryLayout;
import org.mdsum.summary.internal.SummarySettings;

/** What a stack of layers comes to for the files that it applies to. */
public final class Selection {
    /** An option that every processor has. */
    static final Option<List<String>> EXTENSIONS =
            Option.of("extensions", List.of(), value -> value.list(Selection::extension), "More extensions to take.");

    private final RuleChoices rules;
    private final Map<String, Choice<FilterRule>> filters = new LinkedHashMap<>();
    private final Map<String, Choice<Processor>> processors = new LinkedHashMap<>();
    private final SummarySettings summaries;
    private final Setup setup;

    Selection(List<Layer> layers, Catalog catalog, SummaryLayout layout, Request request) {
        Path folder = request.folder();
        rules = new RuleChoices(catalog, folder);
        for (FilterRule filter : catalog.all(FilterRule.class).values()) {
            filters.put(filter.id(), Choice.of(filter, filter.id().equals("comments"), folder));
        }
        for (Processor processor : catalog.all(Processor.class).values()) {
            processors.put(processor.id(), Choice.of(processor, true, folder));
        }
        SentenceSplitter splitter = SentenceSplitter.forLanguage("en");
        Set<String> abbreviations = new LinkedHashSet<>();
        for (Layer layer : layers) {
            rules.apply(layer.rules());
            apply(layer.filters(), filters, "filter");
            apply(layer.plugins(), processors, "plugin");
            splitter = layer.language() == null ? splitter : splitterFor(layer.language());
            abbreviations.addAll(layer.abbreviations());
        }
        splitter = splitter.withAbbreviations(abbreviations);
        summaries = new SummarySettings(folder, layout, budget(rules), splitter, request.language(), null);
        setup = new Setup(
                enabled(rules.choices()),
                enabled(filters),
                parsers(processors),
                List.of(splitter, summaries),
                request.reporting());
    }

    public Setup setup() {
        return setup;
    }

    public SummarySettings summaries() {
        return summaries;
    }

    /** The three summary rules as errors, with their options, whether or not the config turns them on. */
    public Setup summaryRulesAlone() {
        List<Enabled<Rule>> three = new ArrayList<>();
        for (String id : SummaryPreset.RULES) {
            Enabled<Rule> rule = rules.choiceOf(id).enable(id);
            three.add(new Enabled<>(id, rule.plugin(), rule.options(), Severity.ERROR));
        }
        return setup.withRules(three);
    }

    /** The resolved config, in the shape of textlint's {@code --print-config} with mdsum's own keys after it. */
    public ObjectNode describe() {
        ObjectNode root = Json.object();
        describe(rules.choices(), root.putArray("rule"));
        describe(filters, root.putArray("filterRule"));
        describe(processors, root.putArray("plugin"));
        root.put("language", summaries.configured().language());
        root.set("abbreviations", Json.tree(summaries.configured().abbreviations()));
        ObjectNode summary =
                root.putObject("summary").put("suffix", summaries.layout().suffix());
        SummaryLayout.Folders folders = summaries.layout().folders();
        if (folders != null) {
            summary.put("sourceFolder", folders.sources().toString())
                    .put("summaryFolder", folders.summaries().toString());
        }
        return root;
    }

    private static <T extends Configurable> void describe(Map<String, Choice<T>> choices, ArrayNode list) {
        choices.forEach((id, choice) -> {
            if (choice.on()) {
                ObjectNode options = choice.options().json().deepCopy();
                if (choice.severity() != Severity.ERROR) {
                    options.put("severity", choice.severity().name().toLowerCase(Locale.ROOT));
                }
                list.addObject().put("id", id).set("options", options);
            }
        });
    }

    private static <T extends Configurable> void apply(
            Map<String, Value> entries, Map<String, Choice<T>> choices, String kind) {
        entries.forEach((name, value) -> {
            String id = Catalog.idOf(name, choices.keySet());
            Choice<T> choice = choices.get(id);
            if (choice == null) {
                throw value.error(UnknownName.message(kind, name, choices.keySet()));
            }
            choices.put(id, choice.then(value));
        });
    }

    private static <T extends Configurable> List<Enabled<T>> enabled(Map<String, Choice<T>> choices) {
        List<Enabled<T>> enabled = new ArrayList<>();
        choices.forEach((id, choice) -> {
            if (choice.on()) {
                enabled.add(choice.enable(id));
            }
        });
        return enabled;
    }

    /** An extension that the config assigns wins; else the first processor to claim it. */
    private static Parsers parsers(Map<String, Choice<Processor>> processors) {
        Map<String, Enabled<Processor>> byExtension = new LinkedHashMap<>();
        for (Enabled<Processor> processor : enabled(processors)) {
            for (String extension : processor.plugin().extensions()) {
                byExtension.putIfAbsent(extension, processor);
            }
            for (String extension : processor.options().get(EXTENSIONS)) {
                byExtension.put(extension, processor);
            }
        }
        return new Parsers(byExtension);
    }

    private static Budget budget(RuleChoices rules) {
        Choice<Rule> choice = rules.choiceOf(SummaryPreset.BUDGET_RULE);
        try {
            return Budget.of(choice.enable(SummaryPreset.BUDGET_RULE).options());
        } catch (IllegalArgumentException e) {
            throw choice.options().error(String.valueOf(e.getMessage()));
        }
    }

    private static SentenceSplitter splitterFor(Value language) {
        try {
            return SentenceSplitter.forLanguage(language.text());
        } catch (IllegalArgumentException e) {
            throw language.error(String.valueOf(e.getMessage()));
        }
    }

    private static String extension(OptionValue value) {
        String extension = value.text().toLowerCase(Locale.ROOT);
        return extension.startsWith(".") ? extension : "." + extension;
    }
}

package org.mdsum.cli.internal.config;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mdsum.internal.Json;
import org.mdsum.internal.UnknownName;
import org.mdsum.rule.Preset;
import org.mdsum.rule.Rule;

/** The rules that a stack of layers turns on, with presets spelt out. There is one of each id. */
final class RuleChoices {
    private static final String PRESET_PREFIX = "preset-";

    private final Map<String, Choice<Rule>> choices = new LinkedHashMap<>();
    private final Map<String, Rule> available;
    private final Catalog catalog;
    private final Path folder;

    RuleChoices(Catalog catalog, Path folder) {
        this.catalog = catalog;
        this.folder = folder;
        this.available = catalog.all(Rule.class);
    }

    Map<String, Choice<Rule>> choices() {
        return choices;
    }

    /** A rule's own key wins over a preset in the same layer, wherever it stands. */
    void apply(Map<String, Value> entries) {
        Map<String, Value> single = new LinkedHashMap<>();
        entries.forEach((name, value) -> {
            String id = Catalog.idOf(name, available.keySet());
            if (id.startsWith(PRESET_PREFIX) && !available.containsKey(id)) {
                applyPreset(id, value);
            } else {
                single.put(id, value);
            }
        });
        single.forEach(this::applyRule);
    }

    Choice<Rule> choiceOf(String id) {
        Choice<Rule> choice = choices.get(id);
        return choice == null ? Choice.of(requireNonNull(available.get(id), id), false, folder) : choice;
    }

    private void applyRule(String id, Value value) {
        if (!available.containsKey(id)) {
            catalog.all(Preset.class).values().forEach(this::offerOwnRules);
        }
        if (!available.containsKey(id)) {
            throw value.error(UnknownName.message("rule", id, available.keySet()));
        }
        choices.put(id, choiceOf(id).then(value));
    }

    private void applyPreset(String id, Value value) {
        Map<String, Preset> presets = catalog.all(Preset.class);
        Preset preset = presets.get(id);
        if (preset == null) {
            throw value.error(UnknownName.message("preset", id, presets.keySet()));
        }
        offerOwnRules(preset);
        Map<String, Object> defaults = new LinkedHashMap<>(preset.rules());
        preset.ownRules().forEach(rule -> defaults.putIfAbsent(rule.id(), true));
        Map<String, Value> changes = value.json().isObject() ? value.members() : Map.of();
        changes.forEach((name, change) -> {
            if (!defaults.containsKey(name)) {
                throw change.error(UnknownName.message("rule", name, defaults.keySet()));
            }
        });
        defaults.forEach((name, presetValue) -> {
            String ruleId = available.containsKey(ownId(preset, name)) ? ownId(preset, name) : name;
            boolean onByDefault = !Boolean.FALSE.equals(presetValue);
            if (!choices.containsKey(ruleId)
                    || (onByDefault && !choiceOf(ruleId).on())) {
                applyRule(ruleId, value.with(Json.tree(presetValue)));
            }
            Value change = changes.get(name);
            if (change != null) {
                applyRule(ruleId, change);
            } else if (!value.json().isObject() && choiceOf(ruleId).on()) {
                applyRule(ruleId, value);
            }
        });
    }

    private void offerOwnRules(Preset preset) {
        preset.ownRules().forEach(rule -> available.putIfAbsent(ownId(preset, rule.id()), rule));
    }

    private static String ownId(Preset preset, String name) {
        return preset.id().substring(PRESET_PREFIX.length()) + "/" + name;
    }
}

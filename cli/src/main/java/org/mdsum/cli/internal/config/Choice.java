package org.mdsum.cli.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mdsum.internal.Json;
import org.mdsum.internal.UnknownName;
import org.mdsum.kernel.internal.Enabled;
import org.mdsum.rule.Configurable;
import org.mdsum.rule.Option;
import org.mdsum.rule.Options;
import org.mdsum.rule.Processor;
import org.mdsum.rule.Severity;

/**
 * What the config says about one plug-in so far.
 *
 * @param options an object, without {@code severity}
 */
record Choice<T extends Configurable>(T plugin, boolean on, Severity severity, Value options) {
    private static final List<String> SEVERITIES = List.of("error", "warning", "info", "none", "off");

    /** A plug-in before any config has spoken of it. */
    static <T extends Configurable> Choice<T> of(T plugin, boolean on, Path folder) {
        return new Choice<>(plugin, on, Severity.ERROR, new Value(Json.object(), "mdsum", folder, plugin.id()));
    }

    /** {@code true}, {@code false} and a bare severity keep the options; an object replaces options and severity. */
    Choice<T> then(Value value) {
        JsonNode json = value.json();
        if (json.isBoolean()) {
            return new Choice<>(plugin, json.asBoolean(), severity, options);
        }
        if (json.isTextual()) {
            return withSeverity(value, options);
        }
        if (!(json instanceof ObjectNode object)) {
            throw value.mustBe("true, false, a severity or an object of options");
        }
        Value rest = value.with(object.deepCopy().without("severity"));
        Value given = value.members().get("severity");
        Choice<T> choice = given == null ? new Choice<>(plugin, true, Severity.ERROR, rest) : withSeverity(given, rest);
        choice.readOptions();
        return choice;
    }

    Enabled<T> enable(String id) {
        return new Enabled<>(id, plugin, readOptions(), severity);
    }

    private Options readOptions() {
        if (options.json().isEmpty()) {
            return Options.defaults();
        }
        try {
            List<Option<?>> declared = new ArrayList<>(plugin.options());
            if (plugin instanceof Processor) {
                declared.add(Selection.EXTENSIONS);
            }
            return Options.read(declared, Json.members(options.json()), options.folder());
        } catch (IllegalArgumentException e) {
            throw options.error(String.valueOf(e.getMessage()));
        }
    }

    private Choice<T> withSeverity(Value given, Value newOptions) {
        if (!given.json().isTextual()) {
            throw given.mustBe("\"error\", \"warning\", \"info\" or \"none\"");
        }
        return switch (given.text()) {
            case "error" -> new Choice<>(plugin, true, Severity.ERROR, newOptions);
            case "warning" -> new Choice<>(plugin, true, Severity.WARNING, newOptions);
            case "info" -> new Choice<>(plugin, true, Severity.INFO, newOptions);
            case "none", "off" -> new Choice<>(plugin, false, severity, newOptions);
            default -> throw given.error(UnknownName.message("severity", given.text(), SEVERITIES));
        };
    }
}

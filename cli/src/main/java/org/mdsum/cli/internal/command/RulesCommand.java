package org.mdsum.cli.internal.command;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.config.Catalog;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.format.Formatters;
import org.mdsum.kernel.internal.Enabled;
import org.mdsum.kernel.internal.Setup;
import org.mdsum.rule.Configurable;
import org.mdsum.rule.FilterRule;
import org.mdsum.rule.Formatter;
import org.mdsum.rule.Option;
import org.mdsum.rule.Plugin;
import org.mdsum.rule.Preset;
import org.mdsum.rule.Processor;
import org.mdsum.rule.Rule;

/** {@code mdsum rules}. */
final class RulesCommand implements Command {
    @Override
    public String description() {
        return "List the rules, filters, presets, processors and formatters that are loaded.";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(ProjectFlags.READING, ProjectFlags.PLUGINS);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            Catalog catalog = project.catalog();
            Setup setup = project.base().setup();
            Map<String, Rule> rules = catalog.all(Rule.class);
            setup.rules().forEach(rule -> rules.putIfAbsent(rule.id(), rule.plugin()));
            Listing listing = new Listing(project, terminal);
            listing.print("Rules", rules, id -> state(id, setup.rules(), true));
            listing.print("Filters", catalog.all(FilterRule.class), id -> state(id, setup.filters(), false));
            listing.print("Presets", catalog.all(Preset.class), id -> "");
            listing.print(
                    "Processors",
                    catalog.all(Processor.class),
                    id -> String.join(" ", setup.parsers().extensionsOf(id)));
            listing.print("Formatters", catalog.all(Formatter.class), id -> "");
            terminal.println("  " + String.join(", ", Formatters.NAMES));
        }
        return Cli.CLEAN;
    }

    private static <T> String state(String id, List<Enabled<T>> enabled, boolean withSeverity) {
        return enabled.stream()
                .filter(each -> each.id().equals(id))
                .map(each -> withSeverity ? each.severity().name().toLowerCase(Locale.ROOT) : "on")
                .findFirst()
                .orElse("off");
    }

    private record Listing(Project project, Terminal terminal) {
        void print(String title, Map<String, ? extends Plugin> plugins, UnaryOperator<String> state) {
            terminal.println(title);
            plugins.forEach((id, plugin) -> {
                String origin = project.catalog()
                        .originOf(plugin)
                        .map(jar -> "from " + project.disk().show(jar))
                        .orElse("");
                String notes = Stream.of(state.apply(id), origin)
                        .filter(note -> !note.isEmpty())
                        .collect(joining(", "));
                terminal.println(("  " + id + (notes.isEmpty() ? "" : " (" + notes + ")") + "  " + plugin.description())
                        .stripTrailing());
                if (plugin instanceof Configurable configurable) {
                    configurable.options().forEach(this::print);
                } else if (plugin instanceof Preset preset) {
                    terminal.println("      " + String.join(", ", preset.rules().keySet()));
                }
            });
        }

        private void print(Option<?> option) {
            Object value = option.defaultValue();
            boolean plain = value instanceof Number
                    || value instanceof Boolean
                    || value instanceof String
                    || value instanceof Enum<?>;
            String shown = value instanceof Enum<?> choice
                    ? choice.name().toLowerCase(Locale.ROOT).replace('_', '-')
                    : value.toString();
            terminal.println("      " + option.name() + ": " + option.description()
                    + (plain && !shown.isEmpty() ? " Default: " + shown + "." : ""));
        }
    }
}

package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.format.Formatters;
import org.mdsum.cli.internal.format.Sink;
import org.mdsum.cli.internal.format.Totals;
import org.mdsum.internal.UnknownName;
import org.mdsum.internal.io.TextFile;
import org.mdsum.kernel.FixResult;
import org.mdsum.rule.Formatter;
import org.mdsum.rule.LintResult;

/** Sends a report where the flags say, and works out the exit code. */
public final class Reporter {
    private static final Flag FORMAT = Flag.of(
            "-f, --format FORMAT",
            String.join(", ", Formatters.NAMES) + "; with --fix also " + String.join(", ", Formatters.FIX_NAMES) + ".");
    public static final Flag OUTPUT = Flag.of("-o, --output-file PATH", "Write the report to this file.");
    private static final Flag NO_COLOR = Flag.of("--no-color", "No colours, even on a terminal.");
    private static final Flag FAIL_ON = Flag.of("--fail-on LEVEL", "Exit with 1 on: error, warning or never.");

    public static final List<Flag> FLAGS = List.of(FORMAT, OUTPUT, NO_COLOR, FAIL_ON);

    private final Arguments arguments;
    private final Terminal terminal;
    private final Project project;
    private final Optional<String> failOn;

    public Reporter(Arguments arguments, Terminal terminal, Project project) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.project = project;
        this.failOn = arguments.value(FAIL_ON, Reporter::level);
    }

    /** Looks up the format now, so that a mistyped one fails before any work. The result reports and gives the exit code. */
    public ToIntFunction<List<LintResult>> forLint() {
        Formatters.Format format = Formatters.forLint(formatName(), project.catalog());
        return results -> {
            send(output -> format.write(results, output));
            return exitCode(results, false);
        };
    }

    ToIntFunction<List<FixResult>> forFix(boolean dryRun) {
        Sink aside = new Sink(terminal.err()::print, terminal.screens().err(), false, terminal.folder());
        Formatters.FixFormat format = Formatters.forFix(formatName(), project.catalog(), dryRun, aside);
        return results -> {
            send(output -> format.write(results, output));
            return exitCode(Formatters.remaining(results), dryRun);
        };
    }

    /** Refuses to put the report in place of a file that is being checked. */
    void protect(List<Path> files) {
        Path report = arguments.path(OUTPUT).orElse(null);
        if (report != null && files.contains(report) && project.isDocument(report)) {
            throw new UserError(
                    "The report would replace " + project.disk().show(report) + ", which is being checked.");
        }
    }

    boolean isForPeople() {
        return formatName().equals(Formatters.DEFAULT) && terminal.screens().err();
    }

    private String formatName() {
        return arguments.value(FORMAT).orElse(Formatters.DEFAULT);
    }

    private void send(Consumer<Formatter.Output> report) {
        Optional<Path> file = arguments.path(OUTPUT);
        if (file.isEmpty()) {
            boolean color = terminal.allowsColor() && !arguments.has(NO_COLOR);
            report.accept(new Sink(terminal::print, terminal.screens().out(), color, terminal.folder()));
            return;
        }
        StringBuilder text = new StringBuilder();
        report.accept(new Sink(text::append, false, false, terminal.folder()));
        try {
            project.disk().write(file.get(), TextFile.utf8(text.toString()));
        } catch (IOException e) {
            throw new UserError(e);
        }
    }

    private int exitCode(List<LintResult> results, boolean dryRun) {
        Totals totals = Totals.of(results);
        int failures = switch (failOn.orElse(dryRun || arguments.has(OUTPUT) ? "never" : "error")) {
            case "error" -> totals.errors();
            case "warning" -> totals.errors() + totals.warnings();
            default -> 0;
        };
        return failures > 0 ? Cli.FOUND_ERRORS : Cli.CLEAN;
    }

    private static String level(String name) {
        List<String> levels = List.of("error", "warning", "never");
        if (!levels.contains(name)) {
            throw new IllegalArgumentException(UnknownName.message("level", name, levels));
        }
        return name;
    }
}

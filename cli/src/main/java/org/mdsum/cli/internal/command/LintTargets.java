package org.mdsum.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.files.FileFinder;
import org.mdsum.cli.internal.files.IgnoreRules;
import org.mdsum.summary.internal.SummaryLayout;

/** The files that the linter's arguments come to. What it passes over, it says. */
final class LintTargets {
    private final Project project;
    private final Terminal terminal;
    private final SummaryLayout layout;

    LintTargets(Project project, Terminal terminal) {
        this.project = project;
        this.terminal = terminal;
        this.layout = project.base().summaries().layout();
    }

    List<Path> find(List<String> operands, boolean withSummaries) {
        IgnoreRules ignore = project.ignoreRules();
        FileFinder.Found found =
                FileFinder.find(operands, terminal.folder(), project.disk(), ignore, project::canParse);
        for (String operand : found.unmatched()) {
            terminal.warn("No file matches " + operand + ".");
        }
        SortedMap<String, Path> files = new TreeMap<>();
        for (Path file : found.files()) {
            if (!found.named().contains(file) || project.canParse(file)) {
                files.put(file.toString(), file);
            } else if (!withSummaries) {
                terminal.warn("Skipped " + project.disk().show(file) + ": no processor takes its extension.");
            }
            if (withSummaries) {
                summariesOf(file)
                        .filter(summary -> Files.exists(summary) && !ignore.ignores(summary, false))
                        .forEach(summary -> files.put(summary.toString(), summary));
            }
        }
        return List.copyOf(files.values());
    }

    private Stream<Path> summariesOf(Path file) {
        if (SummaryLayout.isInventory(file)) {
            return Stream.of("x.md", "x.mdx").map(source -> layout.summaryBeside(file, Path.of(source)));
        }
        return project.canParse(file) ? Stream.of(layout.summaryOf(file)) : Stream.empty();
    }
}

package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.summary.Count;
import org.mdsum.cli.internal.summary.SectionReport;
import org.mdsum.cli.internal.summary.Source;
import org.mdsum.summary.internal.InventoryJson;

/** {@code mdsum inventory SRC}. */
final class InventoryCommand implements Command {
    static final Flag EXPLAIN = Flag.of("--explain", "Also print each section's numbered sentences.");

    private static final Flag OUTPUT = Flag.of("-o, --output FILE", "Write here; with -, print the JSON alone.");
    private static final Flag FORCE = Flag.of("--force", "Count again, even if the source has not changed.");

    @Override
    public String description() {
        return "Count a source's sections, and write X.inventory.json.";
    }

    @Override
    public String operands() {
        return "SOURCES...";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(
                List.of(OUTPUT, ProjectFlags.LANGUAGE, EXPLAIN, FORCE, ProjectFlags.IGNORE_PATH), ProjectFlags.READING);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            return SourceJobs.run(
                    arguments,
                    terminal,
                    project,
                    arguments.has(OUTPUT),
                    file -> count(file, project, arguments, terminal));
        }
    }

    private static String count(Path file, Project project, Arguments arguments, Terminal terminal) throws IOException {
        boolean toStandardOutput = arguments.value(OUTPUT).equals(Optional.of("-"));
        Path target = toStandardOutput ? null : arguments.path(OUTPUT).orElse(null);
        Source source = Source.open(file, project, project.disk());
        if (!arguments.has(OUTPUT)) {
            source.requireOwnSummary();
        }
        Count count = source.count(target, arguments.has(FORCE));
        String explanation = arguments.has(EXPLAIN) ? SectionReport.explain(source.sections(count)) : "";
        if (toStandardOutput) {
            terminal.err().print(explanation + source.warning());
            return SafeText.json(InventoryJson.write(count.inventory()));
        }
        String outcome = count.save(project.disk());
        return SectionReport.table(count.inventory()) + explanation + outcome + source.warning();
    }
}

package org.mdsum.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.summary.Generator;

/** {@code mdsum generate SRC|INVENTORY}. */
final class GenerateCommand implements Command {
    private static final Flag OUTPUT =
            Flag.of("-o, --output FILE", "Write the summary here; with -, print it and write nothing.");
    private static final Flag UPDATE =
            Flag.of("--update", "Bring a summary up to date with its source, and keep its prose.");
    private static final Flag FORCE = Flag.of("--force", "Replace a summary, and lose its prose.");

    @Override
    public String description() {
        return "Write the skeleton X.summary.md for a source or an inventory, or update it.";
    }

    @Override
    public String operands() {
        return "SOURCES...|INVENTORY";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(
                List.of(OUTPUT, ProjectFlags.LANGUAGE, UPDATE, FORCE, ProjectFlags.IGNORE_PATH), ProjectFlags.READING);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        boolean print = arguments.value(OUTPUT).equals(Optional.of("-"));
        if (arguments.has(UPDATE) && (arguments.has(FORCE) || print)) {
            throw new UserError("--update keeps a summary file's prose, so it goes with neither --force nor -o -.");
        }
        Path target = print ? null : arguments.path(OUTPUT).orElse(null);
        Generator.Mode mode = print
                ? Generator.Mode.PRINT
                : arguments.has(UPDATE)
                        ? Generator.Mode.UPDATE
                        : arguments.has(FORCE) ? Generator.Mode.REPLACE : Generator.Mode.CREATE;
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            Generator generator = new Generator(project, mode, target);
            return SourceJobs.run(arguments, terminal, project, arguments.has(OUTPUT), file -> {
                String output = generator.generate(file);
                return terminal.screens().out() ? SafeText.lines(output) : output;
            });
        }
    }
}

package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.Failures;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.files.FileFinder;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.summary.internal.SummaryLayout;

/** Runs {@code inventory} or {@code generate} on each source that the arguments name. One failure stops no other. */
final class SourceJobs {
    /** The work on one file, which gives the text to print. */
    interface Job {
        String run(Path file) throws IOException;
    }

    private record Outcome(String output, @Nullable String failure) {}

    private SourceJobs() {}

    static int run(Arguments arguments, Terminal terminal, Project project, boolean oneOnly, Job job) {
        if (arguments.operands().isEmpty()) {
            throw new UserError("Give the source files, folders or globs.");
        }
        SummaryLayout layout = project.base().summaries().layout();
        Predicate<Path> isSource = file -> project.canParse(file)
                && !layout.isSummary(file)
                && !List.of(".txt", ".text", ".cls").contains(FileNames.extension(file));
        FileFinder.Found found = FileFinder.find(
                arguments.operands(), terminal.folder(), project.disk(), project.ignoreRules(), isSource);
        found.unmatched().forEach(operand -> terminal.warn("No source matches " + operand + "."));
        List<Path> sources =
                found.files().stream().filter(file -> !layout.isSummary(file)).toList();
        if (sources.isEmpty()) {
            throw new UserError("There is no source among " + String.join(", ", arguments.operands())
                    + ": summaries and ignored files are skipped.");
        }
        if (oneOnly && sources.size() > 1) {
            throw new UserError("-o is for one source, but the paths hold " + sources.size() + ".");
        }
        int exitCode = found.unmatched().isEmpty() ? Cli.CLEAN : Cli.COULD_NOT_RUN;
        for (Outcome outcome : Workers.map(sources, file -> attempt(job, file, project.disk()))) {
            terminal.print(outcome.output());
            if (outcome.failure() != null) {
                terminal.flush();
                terminal.warn(outcome.failure());
                exitCode = Cli.COULD_NOT_RUN;
            }
        }
        return exitCode;
    }

    private static Outcome attempt(Job job, Path file, Disk disk) {
        try {
            return new Outcome(job.run(file), null);
        } catch (IOException e) {
            return new Outcome("", e.getMessage());
        } catch (OutOfMemoryError e) {
            return new Outcome("", Failures.outOfMemory(disk.show(file)));
        }
    }
}

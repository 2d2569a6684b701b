package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.config.Selection;
import org.mdsum.cli.internal.config.SummaryPreset;
import org.mdsum.cli.internal.format.Wording;
import org.mdsum.cli.internal.lint.Batch;
import org.mdsum.cli.internal.lint.Diagnostics;
import org.mdsum.cli.internal.lint.Progress;
import org.mdsum.cli.internal.lint.ResultCache;
import org.mdsum.kernel.internal.Setup;
import org.mdsum.summary.internal.SummarySettings;

/** One run of the linter, from its arguments to its exit code. */
final class LintJob {
    private static final Flag FIX = Flag.of("--fix", "Make the fixes that rules offer, and report what is left.");
    private static final Flag DRY_RUN = Flag.of("--dry-run", "With --fix, write no file.");
    private static final Flag SOURCE = Flag.of("--source PATH", "The source of the one summary being checked.");
    private static final Flag WITH_SUMMARIES =
            Flag.of("--with-summaries", "Also check the summary of each source or inventory named.");
    private static final Flag STDIN = Flag.of("--stdin", "Check standard input.");
    private static final Flag STDIN_NAME =
            Flag.of("--stdin-filename NAME", "The file name that standard input goes by.");
    private static final Flag CACHE = Flag.of("--cache", "Skip files that were clean and have not changed.");
    private static final Flag CACHE_LOCATION =
            Flag.of("--cache-location PATH", "The cache's file or folder (default: .mdsumcache).");

    static final List<Flag> FLAGS =
            List.of(FIX, DRY_RUN, SOURCE, WITH_SUMMARIES, STDIN, STDIN_NAME, CACHE, CACHE_LOCATION);

    private final Arguments arguments;
    private final Terminal terminal;
    private final Project project;
    private final Reporter reporter;
    private final Diagnostics diagnostics;

    LintJob(Arguments arguments, Terminal terminal, Project project) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.project = project;
        this.reporter = new Reporter(arguments, terminal, project);
        this.diagnostics = new Diagnostics(terminal, arguments.has(Cli.DEBUG));
    }

    int run() {
        diagnostics.trace("config: " + project.configFiles() + "; JARs: "
                + project.catalog().jars());
        int exitCode = arguments.has(STDIN) ? checkStandardInput() : checkFiles();
        diagnostics.printTimes();
        return exitCode;
    }

    private int checkStandardInput() {
        String name =
                arguments.value(STDIN_NAME).orElseThrow(() -> new UserError("--stdin needs --stdin-filename NAME."));
        Path file = terminal.resolve(name);
        if (!arguments.operands().isEmpty()) {
            throw new UserError("Give --stdin or paths, not both.");
        }
        project.requireProcessor(file);
        try (Batch batch = new Batch(project, project.disk(), setups(List.of(file)), null, diagnostics)) {
            String text = project.disk().open(terminal.in(), file).text();
            return arguments.has(FIX)
                    ? reporter.forFix(arguments.has(DRY_RUN)).applyAsInt(List.of(batch.fixText(text, file, name)))
                    : reporter.forLint().applyAsInt(List.of(batch.lintText(text, file, name)));
        } catch (IOException e) {
            throw new UserError(e);
        }
    }

    private int checkFiles() {
        if (arguments.operands().isEmpty()) {
            throw new UserError("Give the files, folders or globs to check.");
        }
        List<Path> files = new LintTargets(project, terminal).find(arguments.operands(), arguments.has(WITH_SUMMARIES));
        diagnostics.trace("files: " + files);
        reporter.protect(files);
        ResultCache cache = arguments.has(CACHE) ? openCache() : null;
        int exitCode;
        try (Batch batch = new Batch(project, project.disk(), setups(files), cache, diagnostics)) {
            boolean dryRun = arguments.has(DRY_RUN);
            exitCode = arguments.has(FIX)
                    ? report(reporter.forFix(dryRun), files, progress -> batch.fix(files, !dryRun, progress))
                    : report(reporter.forLint(), files, progress -> batch.lint(files, progress));
        }
        if (cache != null) {
            save(cache);
        }
        tellWhatWasChecked(files);
        return exitCode;
    }

    private <T> int report(ToIntFunction<List<T>> report, List<Path> files, Function<Progress, List<T>> work) {
        List<T> results;
        try (Progress progress = Progress.on(terminal, done -> "Checked " + done + " of " + files.size() + " files")) {
            results = work.apply(progress);
        }
        return report.applyAsInt(results);
    }

    private Function<Path, Setup> setups(List<Path> files) {
        Optional<Path> source = arguments.path(SOURCE);
        if (source.isEmpty()) {
            return file -> project.selectionFor(file).setup();
        }
        List<Path> summaries = files.size() == 1 ? files : summariesAmong(files);
        if (summaries.size() != 1) {
            throw new UserError("--source is for one summary, but the paths hold " + summaries.size() + ".");
        }
        SummarySettings.Pairing pairing = new SummarySettings.Pairing(summaries.get(0), source.get(), null);
        return file -> {
            Selection selection = project.selectionFor(file);
            return selection.setup().withSetting(selection.summaries().withPairing(pairing));
        };
    }

    private ResultCache openCache() {
        String location = arguments.value(CACHE_LOCATION).orElse(ResultCache.DEFAULT_NAME);
        Path path = terminal.resolve(location.endsWith("/") ? location + ResultCache.DEFAULT_NAME : location);
        return new ResultCache(
                path, project, arguments.has(SOURCE) ? arguments.values(SOURCE) + " " + arguments.operands() : "");
    }

    private void save(ResultCache cache) {
        try {
            cache.save();
        } catch (IOException e) {
            terminal.warn(e.getMessage() + " The results are not affected.");
        }
    }

    private void tellWhatWasChecked(List<Path> files) {
        terminal.flush();
        int summaries = arguments.has(SOURCE) ? 1 : summariesAmong(files).size();
        if (summaries == 0 && SummaryPreset.RULES.containsAll(project.rulesInUse()) && !arguments.has(WITH_SUMMARIES)) {
            terminal.warn(
                    "No file here is a summary (X"
                            + project.base().summaries().layout().suffix()
                            + ".md), and only the summary rules are on, so nothing was checked. For the summaries of sources, add --with-summaries.");
        } else if (reporter.isForPeople() && !arguments.has(ProjectFlags.QUIET)) {
            String among = summaries == 0
                    ? ""
                    : summaries == 1 ? ", 1 of them a summary" : ", " + summaries + " of them summaries";
            terminal.err().println("Checked " + Wording.count(files.size(), "file") + among + ".");
        }
    }

    private List<Path> summariesAmong(List<Path> files) {
        List<Path> summaries = new ArrayList<>();
        for (Path file : files) {
            if (project.base().summaries().isSummary(file)) {
                summaries.add(file);
            }
        }
        return summaries;
    }
}

package org.mdsum.cli.internal.lint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.TextFile;
import org.mdsum.kernel.FixResult;
import org.mdsum.kernel.internal.Run;
import org.mdsum.kernel.internal.RunListener;
import org.mdsum.kernel.internal.Setup;
import org.mdsum.rule.LintResult;
import org.mdsum.rule.Message;
import org.mdsum.rule.Workspace;

/** One run over a project's files. A file that cannot be read or written gets an error message, and the run goes on. */
public final class Batch implements AutoCloseable {

    private final Project project;
    private final Workspace workspace;
    private final @Nullable ResultCache cache;
    private final Function<Path, Setup> setups;
    private final ExecutorService resumers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Workers::thread);

    private final Run run;

    /** A run with no cache, on files as a workspace has them. */
    public Batch(Project project, Workspace workspace) {
        this(project, workspace, file -> project.selectionFor(file).setup(), null, RunListener.NONE);
    }

    public Batch(
            Project project,
            Workspace workspace,
            Function<Path, Setup> setups,
            @Nullable ResultCache cache,
            RunListener listener) {
        this.project = project;
        this.workspace = cache == null ? workspace : cache.workspace();
        this.setups = setups;
        this.cache = cache;
        this.run = new Run(this.workspace, cache == null ? Run.NO_CACHE : cache.facts(), listener, resumers);
    }

    public List<LintResult> lint(List<Path> files, Progress progress) {
        return all(files, new FileJob<>(this::lint, LintResult::new), progress);
    }

    /** Fixes the files in memory, and on disk too if {@code write} is set. */
    public List<FixResult> fix(List<Path> files, boolean write, Progress progress) {
        FileJob<FixResult> job = new FileJob<>(
                file -> fix(file, write), (name, errors) -> new FixResult(name, "", "", List.of(), errors));
        return all(files, job, progress);
    }

    /** Checks a text that stands for a file, and reports it under a name. */
    public LintResult lintText(String text, Path file, String name) {
        return new LintResult(
                name, Workers.await(run.check(setups.apply(file), text, file)).messages());
    }

    public FixResult fixText(String text, Path file, String name) {
        FixResult fixed = Workers.await(run.fix(setups.apply(file), text, file));
        return new FixResult(name, fixed.input(), fixed.output(), fixed.applied(), fixed.remaining());
    }

    @Override
    public void close() {
        run.close();
        resumers.shutdown();
    }

    /** Workers never wait for a file's asynchronous rules, so those of all files run side by side. */
    private <T> List<T> all(List<Path> files, FileJob<T> job, Progress progress) {
        List<CompletableFuture<T>> started =
                Workers.map(files, file -> job.start(file).whenComplete((result, failure) -> progress.advance()));
        List<T> results = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            results.add(job.finish(files.get(i), started.get(i), files.size() > 1));
        }
        return results;
    }

    private CompletableFuture<LintResult> lint(Path file) throws IOException {
        String text = read(file);
        Setup setup = setups.apply(file);
        if (cache != null && cache.isClean(file, text, setup)) {
            return CompletableFuture.completedFuture(new LintResult(file.toString(), List.of()));
        }
        return run.check(setup, text, file).thenApply(checked -> {
            if (cache != null) {
                cache.record(file, text, checked);
            }
            return new LintResult(file.toString(), checked.messages());
        });
    }

    private CompletableFuture<FixResult> fix(Path file, boolean write) throws IOException {
        String text = read(file);
        Setup setup = setups.apply(file);
        if (cache != null && cache.isClean(file, text, setup)) {
            return CompletableFuture.completedFuture(new FixResult(file.toString(), text, text, List.of(), List.of()));
        }
        return run.fix(setup, text, file).thenApply(fixed -> write ? save(file, fixed) : fixed);
    }

    private String read(Path file) throws IOException {
        if (workspace.kind(file) == Workspace.Kind.FOLDER) {
            // The finder passes on a folder that it could not list; this gives the cause.
            workspace.list(file);
        }
        return workspace.read(file);
    }

    private FixResult save(Path file, FixResult fixed) {
        if (fixed.output().equals(fixed.input())) {
            return fixed;
        }
        Disk disk = project.disk();
        try {
            TextFile current = disk.open(file);
            if (!current.text().equals(fixed.input()) && !current.text().equals(fixed.output())) {
                throw new IOException("Cannot fix " + disk.show(file) + ": it was changed during the run.");
            }
            disk.write(file, current.withText(fixed.output()));
            return fixed;
        } catch (IOException e) {
            List<Message> remaining = new ArrayList<>(List.of(FileJob.error(e)));
            remaining.addAll(fixed.applied());
            remaining.addAll(fixed.remaining());
            return new FixResult(fixed.filePath(), fixed.input(), fixed.input(), List.of(), remaining);
        }
    }
}

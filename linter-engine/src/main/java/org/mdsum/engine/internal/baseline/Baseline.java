package org.mdsum.engine.internal.baseline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.mdsum.engine.MdsumException;
import org.mdsum.engine.internal.config.ProjectConfig;
import org.mdsum.engine.internal.output.OutputFiles;
import org.mdsum.engine.internal.text.Wording;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.internal.io.WriteLock;
import org.mdsum.kernel.internal.LintSetup;
import org.mdsum.kernel.internal.RepeatedMessages;
import org.mdsum.rule.Message;
import org.mdsum.rule.Workspace;

/** The baseline in one run: it hides the known findings, or records all of them. Thread-safe. */
public final class Baseline {
    private final Path file;
    private final ProjectConfig project;
    private final Disk disk;
    private final Workspace documents;
    private final boolean recording;
    private final Path realFolder;
    private final BaselineFile stored;

    private final Map<Path, Path> realFolders = new HashMap<>();
    private final Set<String> checked = new HashSet<>();
    private final Map<String, Map<Finding, Integer>> updates = new HashMap<>();
    private final RepeatedMessages repeated = new RepeatedMessages();
    private long hidden;
    private long mended;

    /** Reads the file now, so that a damaged one stops the run before any work. */
    public Baseline(Path file, ProjectConfig project, Workspace documents, boolean recording) {
        this.file = file;
        this.project = project;
        this.disk = project.disk();
        this.documents = documents;
        this.recording = recording;
        this.realFolder = disk.realPath(FileNames.folder(file));
        // Like the config beside it, it may lie above the checkout. A link must not lead out of one.
        disk.boundary().admit(file);
        try {
            this.stored = BaselineFile.read(file, disk, documents);
        } catch (IOException e) {
            throw new MdsumException(e);
        }
    }

    /**
     * The messages of a document that are left to report.
     *
     * @param failures those of the messages which say that a check could not run
     * @param setup what the document was checked with
     */
    public List<Message> filter(Path document, List<Message> messages, List<Message> failures, LintSetup setup) {
        String name = nameOf(document);
        FileComparison comparison =
                new FileComparison(stored.counts().getOrDefault(name, Map.of()), messages, failures);
        synchronized (this) {
            checked.add(name);
            if (recording) {
                updates.put(name, comparison.updated(setup));
            } else {
                hidden += repeated.drop(comparison.known()).size();
                mended += total(comparison.mended(setup));
            }
        }
        return recording ? comparison.unchecked() : comparison.unknown();
    }

    /** Takes back what was recorded for a document, as when its fixed text could not be saved. */
    public synchronized void keepEntriesOf(Path document) {
        updates.remove(nameOf(document));
    }

    /** Ends the run: writes the file if it is recording, and tells what the baseline did. */
    public synchronized void finish(Consumer<String> notices) {
        if (recording) {
            notices.accept("The baseline " + disk.show(file) + " now has " + Wording.count(write(), "finding") + ".");
            return;
        }
        if (hidden > 0) {
            notices.accept("The baseline " + disk.show(file) + " hid " + Wording.count(hidden, "finding")
                    + ", which \"mdsum --no-baseline\" shows.");
        }
        // A check of one file should not have to look for all the others.
        for (String name : checked.size() > 1 ? missingFiles(stored) : List.<String>of()) {
            mended += total(stored.counts().getOrDefault(name, Map.of()));
        }
        if (mended > 0) {
            notices.accept("The baseline " + disk.show(file) + " has " + Wording.count(mended, "finding")
                    + " that it no longer needs. Write it again with \"mdsum --write-baseline\".");
        }
    }

    /** Reads the file again under a lock, as a hook may run several processes, each on some of the files. */
    @SuppressWarnings("try") // The lock is only held.
    private long write() {
        try (WriteLock lock = WriteLock.on(file, disk)) {
            BaselineFile current = BaselineFile.read(file, disk, documents);
            missingFiles(current).forEach(current.counts()::remove);
            current.counts().putAll(updates);
            new OutputFiles(project).writeBaseline(file, current.text());
            return current.counts().values().stream().mapToLong(Baseline::total).sum();
        } catch (IOException e) {
            throw new MdsumException(e);
        }
    }

    private List<String> missingFiles(BaselineFile content) {
        List<String> missing = new ArrayList<>();
        for (String name : content.counts().keySet()) {
            try {
                if (!checked.contains(name) && Files.notExists(realFolder.resolve(name))) {
                    missing.add(name);
                }
            } catch (InvalidPathException ofAnotherSystem) {
                // The file may exist where the entry was written.
            }
        }
        return missing;
    }

    /** A document has one name through all links to its folder, unless they lead out of the project. */
    private synchronized String nameOf(Path document) {
        Path real = realFolders
                .computeIfAbsent(FileNames.folder(document), disk::realPath)
                .resolve(FileNames.name(document));
        Path folder = FileNames.folder(file);
        return real.startsWith(realFolder) || !document.startsWith(folder)
                ? FileNames.relative(real, realFolder)
                : FileNames.relative(document, folder);
    }

    private static long total(Map<Finding, Integer> counts) {
        long total = 0;
        for (int count : counts.values()) {
            total += count;
        }
        return total;
    }
}

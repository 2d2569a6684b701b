package org.mdsum.cli.internal.summary;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Document;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.format.Wording;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.internal.io.TextFile;
import org.mdsum.rule.Workspace;
import org.mdsum.summary.SourceSection;
import org.mdsum.summary.internal.ImagePlace;
import org.mdsum.summary.internal.Inventory;
import org.mdsum.summary.internal.InventoryJson;
import org.mdsum.summary.internal.Skeleton;
import org.mdsum.summary.internal.StaleInventory;
import org.mdsum.summary.internal.SummarySettings;
import org.mdsum.summary.internal.SummaryUpdate;

/**
 * Writes or updates the summary for a source or an inventory.
 *
 * @param target where the summary goes, or null for its usual place
 */
public record Generator(
        Project project, Mode mode, @Nullable Path target) {
    /** What to do, above all about a summary that exists. */
    public enum Mode {
        CREATE,
        REPLACE,
        UPDATE,
        PRINT
    }

    /** Gives the text to print. */
    public String generate(Path file) throws IOException {
        return FileNames.extension(file).equals(".json") ? fromInventory(file) : fromSource(file);
    }

    private String fromSource(Path file) throws IOException {
        Disk disk = project.disk();
        Source source = Source.open(file, project, disk);
        Path summary = target == null ? source.settings().layout().summaryOf(file) : target;
        if (mode != Mode.PRINT) {
            source.requireOwnSummary();
        }
        Count count = source.count(null, mode == Mode.REPLACE);
        requireRoom(summary, file, count.file());
        List<SourceSection> plan = source.plan(count.inventory(), summary);
        // The summary is written first: until the inventory follows, a rerun still knows the old source.
        String outcome = mode == Mode.UPDATE && Files.exists(summary)
                ? update(source, count, plan, summary)
                : write(plan, summary);
        return mode == Mode.PRINT ? outcome : outcome + count.save(disk) + source.warning();
    }

    private String fromInventory(Path file) throws IOException {
        Disk disk = project.disk();
        SummarySettings settings = project.base().summaries();
        Inventory inventory = InventoryJson.read(file, disk, settings);
        if (mode == Mode.UPDATE
                || !Objects.requireNonNullElse(
                                settings.language(), inventory.counting().language())
                        .equals(inventory.counting().language())) {
            throw new IOException("To count again, for --update or another language, name the source and not "
                    + disk.show(file) + ".");
        }
        Path sourceFile = sourceOf(inventory, file);
        Path summary = target == null ? settings.layout().summaryBeside(file, sourceFile) : target;
        requireRoom(summary, sourceFile, file);
        if (disk.kind(sourceFile) != Workspace.Kind.FILE) {
            return write(inventory.sectionsWithStoredImages(new ImagePlace(sourceFile, summary)), summary);
        }
        Source source = Source.open(sourceFile, project, disk);
        if (!inventory.describes(source.document())) {
            SummarySettings.Pairing pairing = new SummarySettings.Pairing(summary, sourceFile, file);
            throw new IOException(StaleInventory.message(
                    file, inventory, source.count(file, true).inventory(), pairing, settings));
        }
        return write(source.plan(inventory, summary), summary);
    }

    /** An inventory from another machine has a path that means nothing here; the source then lies beside it. */
    private Path sourceOf(Inventory inventory, Path file) throws IOException {
        String written = inventory.sourceFile().replace('\\', '/');
        try {
            Path recorded = file.resolveSibling(written).normalize();
            Path beside = file.resolveSibling(inventory.sourceName());
            boolean isAbsolute = written.startsWith("/") || written.startsWith(":/", 1);
            return isAbsolute && !Files.exists(recorded) ? beside : recorded;
        } catch (InvalidPathException e) {
            throw new IOException(
                    "Cannot use the inventory " + project.disk().show(file) + ": \"source_file\" is no path.", e);
        }
    }

    private void requireRoom(Path summary, Path source, Path inventory) throws IOException {
        String name = project.disk().show(summary);
        for (Path input : List.of(source, inventory)) {
            if (summary.equals(input)
                    || (Files.exists(summary) && Files.exists(input) && Files.isSameFile(summary, input))) {
                throw new IOException(
                        "The summary would replace " + project.disk().show(input) + ", which it is made from.");
            }
        }
        if (mode == Mode.CREATE && Files.isRegularFile(summary) && Files.size(summary) > 0) {
            throw new IOException(name + " exists already, and is left as it is. Pass --update to bring it up to date"
                    + " and keep its prose, or --force to replace it.");
        }
    }

    private String write(List<SourceSection> plan, Path summary) throws IOException {
        String skeleton = new Skeleton(summary, "\n").of(plan);
        if (mode == Mode.PRINT) {
            return skeleton;
        }
        project.disk().write(summary, TextFile.utf8(skeleton));
        int sentences = plan.stream().mapToInt(SourceSection::target).sum();
        return SafeText.line("Wrote " + project.disk().show(summary) + ": " + Wording.count(sentences, "sentence")
                        + " to write")
                + "\n";
    }

    private String update(Source source, Count count, List<SourceSection> plan, Path summary) throws IOException {
        Disk disk = project.disk();
        String name = disk.show(summary);
        TextFile saved = disk.open(summary);
        Document document = Source.files(project, disk, summary).parse(summary);
        SummaryUpdate update = SummaryUpdate.of(
                document,
                new ImagePlace(source.file(), summary),
                count.splitter(),
                count.old(),
                count.inventory(),
                plan);
        if (update.isBlocked()) {
            throw new IOException(
                    "Cannot update " + name + ": it ends inside a code block or HTML that is never closed.");
        }
        disk.write(summary, saved.withText(update.text()));
        List<String> lines = new ArrayList<>();
        lines.add(
                update.text().equals(saved.text())
                        ? name + " needs no new headings, comments or images."
                        : "Updated " + name);
        if (!update.notes().isEmpty()) {
            lines.add("Sections to revisit:");
            update.notes().forEach(note -> lines.add("  " + note));
        }
        return lines.stream().map(line -> SafeText.line(line) + "\n").collect(joining());
    }
}

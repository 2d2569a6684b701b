package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.summary.Source;
import org.mdsum.cli.internal.summary.Verdict;
import org.mdsum.internal.Json;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.internal.io.TextFile;
import org.mdsum.summary.internal.SummaryLayout;
import org.mdsum.summary.internal.SummarySettings;

/** {@code mdsum verify SRC}. */
final class VerifyCommand implements Command {
    private static final Flag INVENTORY = Flag.of("--inventory FILE", "The inventory, if it is not X.inventory.json.");
    private static final Flag SUMMARY = Flag.of("--summary FILE", "The summary, if it is not X.summary.md.");
    private static final Flag REPORT = Flag.of("--report FILE", "Also write the result as JSON.");

    @Override
    public String description() {
        return "Check one summary against its source, and say PASS or FAIL.";
    }

    @Override
    public String operands() {
        return "SOURCE";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(
                List.of(SUMMARY, INVENTORY, REPORT, ProjectFlags.LANGUAGE, InventoryCommand.EXPLAIN),
                ProjectFlags.READING);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Path named = terminal.resolve(arguments.onlyOperand("source"));
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            Disk disk = project.disk();
            SummarySettings.Pairing pairing = pairing(named, arguments, project);
            Verdict verdict = Verdict.of(disk.read(pairing.summary()), pairing, project, disk);
            Optional<Path> report = arguments.path(REPORT);
            if (report.isPresent()) {
                if (project.isDocument(report.get()) && Files.exists(report.get())) {
                    throw new UserError("The report would replace the document " + disk.show(report.get()) + ".");
                }
                disk.write(report.get(), TextFile.utf8(SafeText.json(Json.pretty(verdict.toJson(), 2))));
            }
            terminal.print(verdict.toText(
                    disk.show(pairing.summary()),
                    fixCommand(pairing, project),
                    arguments.has(InventoryCommand.EXPLAIN)));
            if (arguments.has(InventoryCommand.EXPLAIN)) {
                terminal.print(verdict.explain());
            }
            return verdict.passes() ? Cli.CLEAN : Cli.FOUND_ERRORS;
        } catch (IOException e) {
            throw new UserError(e);
        }
    }

    private static String fixCommand(SummarySettings.Pairing pairing, Project project) {
        boolean usual =
                project.base().summaries().layout().summaryOf(pairing.source()).equals(pairing.summary());
        String source =
                usual ? "" : " --source " + FileNames.quoted(project.disk().show(pairing.source()));
        return "mdsum --fix " + FileNames.quoted(project.disk().show(pairing.summary())) + source;
    }

    /** A summary may be named in place of its source. */
    private static SummarySettings.Pairing pairing(Path named, Arguments arguments, Project project) {
        SummaryLayout layout = project.base().summaries().layout();
        boolean isSummary = layout.isSummary(named) && !arguments.has(SUMMARY);
        Path source = isSummary ? layout.sourceOf(named, Source.files(project, project.disk(), named)) : named;
        Path summary = isSummary ? named : arguments.path(SUMMARY).orElse(layout.summaryOf(source));
        Path inventory = arguments.path(INVENTORY).orElse(null);
        Disk disk = project.disk();
        if (Files.isDirectory(source)) {
            throw new UserError("verify takes one source. To check a folder, run: mdsum "
                    + FileNames.quoted(arguments.operands().get(0)));
        }
        if (!Files.exists(source)) {
            throw new UserError("The source " + disk.show(source) + " is missing.");
        }
        if (!Files.exists(summary)) {
            throw new UserError("The summary " + disk.show(summary) + " is missing. Start it with: mdsum generate "
                    + FileNames.quoted(disk.show(source)));
        }
        Path owner = arguments.has(SUMMARY) ? source : layout.sourceOf(summary, Source.files(project, disk, summary));
        if (!owner.equals(source) && Files.exists(owner)) {
            throw new UserError(
                    disk.show(summary) + " goes with " + disk.show(owner) + ". Name another with --summary.");
        }
        if (inventory != null && !Files.exists(inventory)) {
            throw new UserError("The inventory " + disk.show(inventory) + " is missing.");
        }
        return new SummarySettings.Pairing(summary, source, inventory);
    }
}

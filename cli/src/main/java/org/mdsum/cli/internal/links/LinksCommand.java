package org.mdsum.cli.internal.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.command.Arguments;
import org.mdsum.cli.internal.command.Command;
import org.mdsum.cli.internal.command.Flag;
import org.mdsum.cli.internal.command.ProjectFlags;
import org.mdsum.cli.internal.command.Reporter;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.internal.Json;
import org.mdsum.internal.io.TextFile;
import org.mdsum.rule.LintResult;
import org.mdsum.rules.links.internal.Formats;

/** {@code mdsum links TARGET}. */
public final class LinksCommand implements Command {
    private static final Flag REPORT = Flag.of("--report FILE", "Also write totals, findings and timing as JSON.");
    private static final Flag BASELINE =
            Flag.of("--baseline OLD_REPORT", "Say what is newly broken and newly mended since this report.");

    @Override
    public String description() {
        return "Check the links of a site: a folder of HTML, a URL or a sitemap.xml.";
    }

    @Override
    public String operands() {
        return "TARGET";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(SiteFlags.ALL, List.of(REPORT, BASELINE), Reporter.FLAGS, ProjectFlags.READING);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        Target target = Target.of(arguments.onlyOperand("folder, URL or sitemap"), terminal);
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            ToIntFunction<List<LintResult>> reporter = new Reporter(arguments, terminal, project).forLint();
            Scope scope = SiteFlags.scope(arguments, target, project);
            Optional<Path> reportFile = arguments.path(REPORT);
            reportFile.ifPresent(file -> refuseToReplaceDocument(file, project));
            arguments
                    .path(Reporter.OUTPUT)
                    .filter(Formats::isHtml)
                    .ifPresent(file -> refuseToReplaceDocument(file, project));
            Optional<Baseline> baseline = arguments.path(BASELINE).map(Baseline::read);
            SiteResult result;
            try (Survey survey = new Survey(scope, terminal)) {
                result = survey.check(
                        target.site(survey, project.disk()),
                        baseline.map(Baseline::broken).orElse(Set.of()));
            }
            Optional<Baseline.Change> change = baseline.map(old -> old.changeTo(result));
            int exitCode = reporter.applyAsInt(result.toLintResults());
            terminal.flush();
            LinkReport report = new LinkReport(target, result, change);
            report.summary().forEach(terminal::warn);
            if (reportFile.isPresent()) {
                project.disk().write(reportFile.get(), TextFile.utf8(SafeText.json(Json.pretty(report.toJson(), 2))));
            }
            return exitCode;
        } catch (IOException e) {
            throw new UserError(e);
        }
    }

    private static void refuseToReplaceDocument(Path file, Project project) {
        boolean isDocument = Formats.isHtml(file) || Target.isSitemap(file.toString()) || project.isDocument(file);
        if (isDocument && Files.exists(file)) {
            throw new UserError(
                    "The report would replace the document " + project.disk().show(file) + ".");
        }
    }
}

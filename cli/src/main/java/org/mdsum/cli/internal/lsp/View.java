package org.mdsum.cli.internal.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.mdsum.ast.Header;
import org.mdsum.ast.Span;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.format.Wording;
import org.mdsum.cli.internal.summary.Source;
import org.mdsum.cli.internal.summary.Verdict;
import org.mdsum.kernel.FixResult;
import org.mdsum.kernel.internal.Run;
import org.mdsum.kernel.internal.Setup;
import org.mdsum.rule.Message;
import org.mdsum.rule.Workspace;
import org.mdsum.summary.Section;
import org.mdsum.summary.SectionMatch;
import org.mdsum.summary.internal.SummarySettings;

/** A checked document, for answering a request about it. */
record View(Buffer buffer, List<Message> messages, Project project, Buffers buffers) {
    /** The lens on each heading that has a counterpart in the source. */
    List<CodeLens> lenses() {
        List<CodeLens> lenses = new ArrayList<>();
        for (SectionMatch match : matches()) {
            Section section = match.summary();
            int target = match.source().target();
            if (section != null && (section.level() > 0 || target > 0)) {
                Header header = section.header();
                String title = section.sentences().size() + " of " + Wording.count(target, "sentence");
                Span place = header == null ? section.span().source().span(0, 0) : header.span();
                lenses.add(new CodeLens(buffer.range(place), new org.eclipse.lsp4j.Command(title, ""), null));
            }
        }
        return lenses;
    }

    /** The start of the source section for the summary section around a line, which counts from 0. */
    List<org.eclipse.lsp4j.Location> sourceOf(int line) {
        for (SectionMatch match : matches()) {
            Section section = match.summary();
            if (section != null && holds(section.span(), line + 1)) {
                Path source = pairing().source();
                String uri = buffers.of(source)
                        .map(Buffer::uri)
                        .orElseGet(() -> source.toUri().toString());
                var start = new org.eclipse.lsp4j.Position(
                        Math.max(0, match.source().startLine() - 1), 0);
                return List.of(new org.eclipse.lsp4j.Location(uri, new org.eclipse.lsp4j.Range(start, start)));
            }
        }
        return List.of();
    }

    /** The text after every fix that needs no network. */
    FixResult fixed() {
        try (Run run = new Run(workspace())) {
            Setup setup = project.selectionFor(buffer.file()).setup().usingNetwork(false);
            return Workers.await(run.fix(setup, buffer.text(), buffer.file()));
        }
    }

    private List<SectionMatch> matches() {
        return project.selectionFor(buffer.file()).summaries().isSummary(buffer.file())
                ? Verdict.of(buffer.text(), pairing(), project, workspace()).matches()
                : List.of();
    }

    private SummarySettings.Pairing pairing() {
        return project.selectionFor(buffer.file())
                .summaries()
                .pairingOf(buffer.file(), Source.files(project, workspace(), buffer.file()));
    }

    private Workspace workspace() {
        return buffers.over(project.disk());
    }

    private static boolean holds(Span section, int line) {
        boolean isLast = section.end() == section.source().text().length();
        return section.loc().start().line() <= line
                && (line < section.loc().end().line() || isLast);
    }
}

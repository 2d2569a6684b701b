package org.mdsum.cli.internal.mcp;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.mdsum.ast.Document;
import org.mdsum.ast.SourceText;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.format.JsonFormat;
import org.mdsum.cli.internal.summary.Count;
import org.mdsum.cli.internal.summary.Source;
import org.mdsum.cli.internal.summary.Verdict;
import org.mdsum.internal.Json;
import org.mdsum.rule.LintResult;
import org.mdsum.rule.Workspace;
import org.mdsum.sentence.SentenceSplitter;
import org.mdsum.summary.Section;
import org.mdsum.summary.SourceSection;
import org.mdsum.summary.internal.ImagePlace;
import org.mdsum.summary.internal.InventoryJson;
import org.mdsum.summary.internal.Sections;
import org.mdsum.summary.internal.Skeleton;
import org.mdsum.summary.internal.SummarySettings;

/** The summary loop for an agent: read the source by section, get the skeleton, count and verify a draft. */
final class SummaryTools {
    static final Tool.Parameter LANGUAGE = new Tool.Parameter(
            "language",
            "A code such as de or pt-BR, if the inventory, front matter and config do not give the right one.",
            Tool.Form.OPTIONAL_TEXT);

    private static final Tool.Parameter SOURCE =
            new Tool.Parameter("sourcePath", "The source document, not its summary.", Tool.Form.TEXT);
    private static final Tool.Parameter DRAFT =
            new Tool.Parameter("text", "The draft, as Markdown.", Tool.Form.TEXT_OR_EMPTY);

    static final List<Tool> ALL = List.of(
            new Tool(
                    "getInventory",
                    "List a source's sections, each with its text, its images and the exact number of sentences that its summary needs.",
                    List.of(SOURCE, LANGUAGE),
                    "getInventory_error",
                    SummaryTools::inventory),
            new Tool(
                    "getSkeleton",
                    "Give the headings, targets and images into which a source's summary is written.",
                    List.of(SOURCE, LANGUAGE),
                    "getSkeleton_error",
                    SummaryTools::skeleton),
            new Tool(
                    "verifySummary",
                    "Check a whole draft summary against its source. If ok is false, each error says what to change.",
                    List.of(SOURCE, DRAFT, LANGUAGE),
                    "verifySummary_error",
                    SummaryTools::verify),
            new Tool(
                    "countSentences",
                    "Show how the sentences of a draft, or of a part of one, are counted.",
                    List.of(DRAFT, LANGUAGE),
                    "countSentences_error",
                    SummaryTools::count));

    private SummaryTools() {}

    private static ObjectNode inventory(Call call) throws IOException {
        Source source = open(call);
        Count count = source.count(null, false);
        ObjectNode result = InventoryJson.tree(count.inventory())
                .put("summaryPath", source.settings().show(summaryOf(source)));
        List<Section> sections = source.sections(count);
        List<SourceSection> entries = count.inventory().sections();
        SourceText text = source.document().source();
        for (int i = 0; i < entries.size(); i++) {
            // The Python tool may have seen other headings; then its lines tell.
            String raw =
                    sections.size() == entries.size() ? sections.get(i).span().raw() : linesOf(entries.get(i), text);
            ((ObjectNode) result.path("sections").path(i))
                    .put("text", raw)
                    .remove(List.of("content_hash", "content_sample"));
        }
        return result;
    }

    private static ObjectNode skeleton(Call call) throws IOException {
        Source source = open(call);
        Path summary = summaryOf(source);
        List<SourceSection> plan = source.plan(source.count(null, false).inventory(), summary);
        return Json.object()
                .put("summaryPath", source.settings().show(summary))
                .put("summaryExists", call.workspace().kind(summary) == Workspace.Kind.FILE)
                .put(
                        "sentencesToWrite",
                        plan.stream().mapToInt(SourceSection::target).sum())
                .put("skeleton", new Skeleton(summary, "\n").of(plan));
    }

    private static ObjectNode verify(Call call) throws IOException {
        Source source = open(call);
        Path summary = summaryOf(source);
        Verdict verdict = Verdict.of(
                call.text(DRAFT),
                new SummarySettings.Pairing(summary, source.file(), null),
                call.project(),
                call.workspace());
        ObjectNode result = verdict.toJson();
        result.setAll(JsonFormat.tree(new LintResult(summary.toString(), verdict.messages())));
        return result;
    }

    private static ObjectNode count(Call call) throws IOException {
        Path name = call.workspace().resolve("draft.md");
        Document draft = call.project().base().setup().parsers().parse(SourceText.of(call.text(DRAFT)), name);
        SentenceSplitter splitter = call.project().base().summaries().splitterFor(draft, name, null);
        List<Section> sections = Sections.of(draft, splitter, ImagePlace.in(name));
        ObjectNode result = Json.object()
                .put(
                        "count",
                        sections.stream()
                                .mapToInt(section -> section.sentences().size())
                                .sum())
                .put("language", splitter.language());
        ArrayNode list = result.putArray("sections");
        for (Section section : sections) {
            list.addObject()
                    .put("id", section.id())
                    .put("heading", section.level() == 0 ? null : section.heading())
                    .put("count", section.sentences().size())
                    .set(
                            "sentences",
                            Json.tree(section.sentences().stream()
                                    .map(section::wording)
                                    .toList()));
        }
        return result;
    }

    private static Source open(Call call) throws IOException {
        Path file = call.path(SOURCE);
        if (call.project().base().summaries().isSummary(file)) {
            throw new UserError(call.text(SOURCE) + " is a summary. Give the path of its source.");
        }
        return Source.open(file, call.project(), call.workspace());
    }

    private static Path summaryOf(Source source) {
        return source.settings().layout().summaryOf(source.file());
    }

    private static String linesOf(SourceSection section, SourceText text) {
        return IntStream.rangeClosed(Math.max(1, section.startLine()), Math.min(section.endLine(), text.lineCount()))
                .mapToObj(line -> text.line(line).raw() + "\n")
                .collect(joining());
    }
}

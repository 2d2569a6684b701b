package org.mdsum.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.files.FileFinder;
import org.mdsum.cli.internal.format.JsonFormat;
import org.mdsum.cli.internal.lint.Batch;
import org.mdsum.cli.internal.lint.Progress;
import org.mdsum.internal.Json;

/** textlint's four tools, with its names and shapes. */
final class LintTools {
    private static final Tool.Parameter FILE_PATHS =
            new Tool.Parameter("filePaths", "Files, folders or globs inside the project.", Tool.Form.TEXTS);
    private static final Tool.Parameter TEXT = new Tool.Parameter("text", "The text to check.", Tool.Form.TEXT);
    private static final Tool.Parameter NAME = new Tool.Parameter(
            "stdinFilename", "The path that the text goes by. X.summary.md is checked against X.md.", Tool.Form.TEXT);

    static final List<Tool> ALL = List.of(
            new Tool(
                    "lintFile",
                    "Check files with the project's rules.",
                    List.of(FILE_PATHS),
                    "lintFile_error",
                    call -> onFiles(
                            call,
                            (batch, files) -> batch.lint(files, Progress.NONE).stream()
                                    .map(JsonFormat::tree)
                                    .toList())),
            new Tool(
                    "getLintFixedFileContent",
                    "Give files' text with every automatic fix made. Writes nothing.",
                    List.of(FILE_PATHS),
                    "fixFiles_error",
                    call -> onFiles(
                            call,
                            (batch, files) -> batch.fix(files, false, Progress.NONE).stream()
                                    .map(JsonFormat::tree)
                                    .toList())),
            new Tool(
                    "lintText",
                    "Check a text with the project's rules.",
                    List.of(TEXT, NAME),
                    "lintText_error",
                    call -> onText(
                            call,
                            (batch, file) -> JsonFormat.tree(batch.lintText(call.text(TEXT), file, call.text(NAME))))),
            new Tool(
                    "getLintFixedTextContent",
                    "Give a text with every automatic fix made.",
                    List.of(TEXT, NAME),
                    "fixText_error",
                    call -> onText(
                            call,
                            (batch, file) -> JsonFormat.tree(batch.fixText(call.text(TEXT), file, call.text(NAME))))));

    private LintTools() {}

    private static ObjectNode onFiles(Call call, BiFunction<Batch, List<Path>, List<ObjectNode>> work)
            throws IOException {
        Project project = call.project();
        project.requireRules();
        for (String path : call.texts(FILE_PATHS)) {
            call.workspace().resolve(path);
        }
        FileFinder.Found found = FileFinder.find(
                call.texts(FILE_PATHS),
                project.disk().folder(),
                call.workspace(),
                project.ignoreRules(),
                project::canParse);
        if (!found.unmatched().isEmpty()) {
            throw new UserError("No file matches " + String.join(", ", found.unmatched()) + ".");
        }
        found.named().forEach(project::requireProcessor);
        ObjectNode result = Json.object();
        try (Batch batch = new Batch(project, call.workspace())) {
            result.putArray("results").addAll(work.apply(batch, found.files()));
        }
        return result;
    }

    private static ObjectNode onText(Call call, BiFunction<Batch, Path, ObjectNode> work) throws IOException {
        Path file = call.path(NAME);
        call.project().requireRules();
        call.project().requireProcessor(file);
        try (Batch batch = new Batch(call.project(), call.workspace())) {
            return work.apply(batch, file);
        }
    }
}

package org.mdsum.lsp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsum.engine.Project;
import org.mdsum.engine.internal.Engine;
import org.mdsum.internal.Json;
import org.mdsum.rule.Rule;
import org.mdsum.rule.RuleContext;
import org.mdsum.rule.RuleError;
import org.mdsum.rule.Visitor;
import org.mdsum.summary.internal.review.Fingerprints;
import org.mdsum.summary.internal.review.Verdict;

class LspServerTest {
    private static final String SOURCE = "It starts.\n\n# A 🎉\n\nOne. Two. Three. Four.\n";
    private static final String SUMMARY = "ü [1]/a.summary.md";

    private final Path folder;
    private final Editor editor;

    LspServerTest(@TempDir Path folder) throws Exception {
        this.folder = folder;
        Files.createDirectory(folder.resolve("ü [1]"));
        write("ü [1]/a.md", SOURCE);
        editor = start(null);
        assertThat(editor.ask(
                                "initialize",
                                Json.members(
                                        Json.parseLeniently(
                                                "{capabilities: {textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}}")))
                        .at("/serverInfo/name")
                        .asText())
                .isEqualTo("mdsum");
        editor.announce("initialized", Map.of());
    }

    @AfterEach
    void stop() throws Exception {
        editor.close();
    }

    @Test
    void givesDiagnosticsActionsLensesAndDefinitions() throws Exception {
        open(SUMMARY, "Short.\n# a 🎉\nOne. Two. Three.\n");
        JsonNode published = published(SUMMARY);
        assertThat(published.get("version").asInt()).isEqualTo(1);
        assertThat(published.findValuesAsText("code")).containsExactly("heading-match", "sentence-budget");
        assertThat(published.at("/diagnostics/0/range")).isEqualTo(Json.tree(range(1, 0, 1, 6)));

        JsonNode actions =
                ask("codeAction", Map.of("range", range(1, 0, 2, 0), "context", Map.of("diagnostics", List.of())));
        assertThat(actions.findValuesAsText("newText")).containsExactly("# A 🎉", "", "", "");
        assertThat(actions.at("/1/title").asText()).isEqualTo("Drop sentence 3: Three.");
        assertThat(ask(
                                "codeAction",
                                Map.of(
                                        "range",
                                        range(0, 0, 0, 0),
                                        "context",
                                        Map.of("diagnostics", List.of(), "only", List.of("source.fixAll"))))
                        .findValuesAsText("newText"))
                .containsExactly("Short.\n# A 🎉\nOne. Two. Three.\n");
        assertThat(ask("codeLens", Map.of()).findValuesAsText("title"))
                .containsExactly("1 of 1 sentence", "3 of 2 sentences");
        assertThat(ask("definition", Map.of("position", Map.of("line", 1, "character", 2))))
                .isEqualTo(Json.tree(List.of(Map.of("uri", uri("ü [1]/a.md"), "range", range(2, 0, 2, 0)))));

        editor.announce("textDocument/didClose", document(SUMMARY));
        assertThat(published(SUMMARY).get("diagnostics")).isEmpty();
        editor.ask("shutdown", Map.of());
        editor.announce("exit", Map.of());
        assertThat(editor.endInput()).isZero();
    }

    @Test
    void anUnsavedSourceOrAChangedConfigRechecksAndABrokenConfigIsShown() throws Exception {
        open(SUMMARY, "Short.\n# A 🎉\nOne. Two.\n");
        assertThat(published(SUMMARY).get("diagnostics")).isEmpty();
        open("ü [1]/a.md", SOURCE.replace(" Four.", ""));
        assertThat(published(SUMMARY).findValuesAsText("message"))
                .singleElement()
                .asString()
                .endsWith("remove 1");

        write(".mdsumrc.json", "{'rulez': 1}");
        editor.announce(
                "workspace/didChangeWatchedFiles",
                Map.of("changes", List.of(Map.of("uri", uri(".mdsumrc.json"), "type", 1))));
        assertThat(editor.next("window/showMessage").toString()).contains("rulez");
        assertThat(published(SUMMARY).findValuesAsText("message"))
                .singleElement()
                .asString()
                .startsWith("Nothing was checked.");
        open(".mdsumrc.json", "{rules: {'sentence-budget': 'warning'}}");
        assertThat(published(SUMMARY).findValuesAsText("severity")).containsExactly("2");
    }

    @Test
    void lensesFollowTheDepthAndBlocksOfTheConfig() throws Exception {
        write(
                ".mdsumrc.json",
                "{'summary': {'depth': 1}, 'rules': {'heading-match': true, 'sentence-budget': {'blocks': 2}}}");
        write("ü [1]/a.md", "# A\n\nOne.\n\n## B\n\nTwo.\n\n    code\n");
        open(SUMMARY, "# A\nOne. Two.\n");

        assertThat(published(SUMMARY).get("diagnostics")).isEmpty();
        assertThat(ask("codeLens", Map.of()).findValuesAsText("title")).containsExactly("2 of 2 sentences");
    }

    @Test
    void aBaselineThatAppearsOrBreaksRechecks() throws Exception {
        write(".mdsumrc.json", "{'rules': {'validate-links': true}}");
        Map<String, Object> change = Map.of("changes", List.of(Map.of("uri", uri(".mdsum-baseline.json"), "type", 2)));
        open("b.md", "[x](gone.md) [y](lost.md)\n");
        assertThat(published("b.md").get("diagnostics")).hasSize(2);

        Files.writeString(folder.resolve(".mdsum-baseline.json"), """
            {"version": 1, "findings": [
            {"file":"b.md","rule":"validate-links","text":"gone.md","severity":"error","count":1}]}""");
        editor.announce("workspace/didChangeWatchedFiles", change);
        assertThat(published("b.md").toString()).contains("lost.md").doesNotContain("gone.md");

        write(".mdsum-baseline.json", "<<<<<<< ours\n");
        editor.announce("workspace/didChangeWatchedFiles", change);
        assertThat(published("b.md").toString()).contains(".mdsum-baseline.json has merge marks");
    }

    @Test
    void aRecordOfReviewsThatAppearsOrBreaksRechecksItsSummary() throws Exception {
        write(".mdsumrc.json", "{'rules': {'require-review': true}}");
        write("b.md", "# B\n\nIt boils.\n");
        write("b.summary.md", "# B\n\nHot.\n");
        Map<String, Object> change = Map.of("changes", List.of(Map.of("uri", uri("b.reviews.json"), "type", 2)));
        open("b.summary.md", "# B\n\nHot.\n");
        assertThat(published("b.summary.md").findValuesAsText("code")).containsExactly("require-review");

        try (Engine engine = (Engine) Project.load(folder)) {
            Path source = folder.resolve("b.md");
            Fingerprints read = engine.verdicts().load(source).sections().get(0).fingerprints();
            engine.verdicts().record(source, List.of(new Verdict(read, true, "Ana", false, "", "")));
        }
        editor.announce("workspace/didChangeWatchedFiles", change);
        assertThat(published("b.summary.md").get("diagnostics")).isEmpty();

        write("b.reviews.json", "<<<<<<< ours\n");
        editor.announce("workspace/didChangeWatchedFiles", change);
        assertThat(published("b.summary.md").toString()).contains("b.reviews.json has merge marks");
    }

    @Test
    void aSlowResultNeverReplacesANewerOneAndNetworkRulesWaitForASave() throws Exception {
        writeRuleJar(Local.class, Remote.class);
        write(".mdsumrc.json", "{'rulePaths': ['rules.jar'], 'rules': {'Local': true, 'Remote': true}}");
        open("b.md", "slow");
        editor.ask("textDocument/codeLens", document("b.md"));
        editor.announce(
                "textDocument/didChange",
                Map.of(
                        "textDocument",
                        Map.of("uri", uri("b.md"), "version", 2),
                        "contentChanges",
                        List.of(Map.of("text", "release"))));
        assertThat(published("b.md").findValuesAsText("message")).containsExactly("Local release");
        editor.announce("textDocument/didSave", document("b.md"));
        assertThat(published("b.md").findValuesAsText("message")).containsExactly("Local release", "Remote release");
    }

    @Test
    void refusesRequestsOutOfTurnAndThoseThatItLacks() throws Exception {
        try (Editor fresh = start(null)) {
            assertThat(fresh.refusal("textDocument/codeLens", document(SUMMARY)).getCode())
                    .isEqualTo(-32_002);
            fresh.ask("initialize", Map.of("capabilities", Map.of()));
            assertThat(fresh.refusal("initialize", Map.of("capabilities", Map.of()))
                            .getCode())
                    .isEqualTo(-32_600);
            assertThat(fresh.refusal("textDocument/hover", document(SUMMARY)).getCode())
                    .isEqualTo(-32_601);
            assertThat(fresh.refusal("workspace/executeCommand", Map.of("command", "other"))
                            .getCode())
                    .isEqualTo(-32_602);
            fresh.ask("shutdown", Map.of());
            assertThat(fresh.refusal("textDocument/codeLens", document(SUMMARY)).getCode())
                    .isEqualTo(-32_600);
            assertThat(fresh.endInput()).isZero();
        }
    }

    @Test
    void aClientWithoutActionLiteralsGetsCommands() throws Exception {
        try (Editor old = start(null)) {
            old.ask("initialize", Map.of("capabilities", Map.of("workspace", Map.of("applyEdit", true))));
            open(old, uri(SUMMARY), "Short.\n# B 🎉\nOne. Two.\n");
            JsonNode command = old.ask(
                            "textDocument/codeAction",
                            Map.of("textDocument", Map.of("uri", uri(SUMMARY)), "range", range(1, 0, 1, 0)))
                    .get(0);
            assertThat(command.fieldNames()).toIterable().containsExactlyInAnyOrder("title", "command", "arguments");
            old.ask("workspace/executeCommand", Json.members(command));
            assertThat(old.next("workspace/applyEdit").findValuesAsText("newText"))
                    .containsExactly("# A 🎉");
        }
    }

    @Test
    void aDocumentWithoutAPathGetsOnlyTheRulesThatNeedNone() throws Exception {
        writeRuleJar(Local.class);
        write(".mdsumrc.json", "{'rulePaths': ['rules.jar'], 'rules': {'Local': true, 'validate-links': true}}");
        for (String uri : List.of("git:/p/a.md?ref", "vscode-notebook-cell:/p/a.ipynb#c1", "untitled:1")) {
            open(editor, uri, "[x](gone.md)\n");
            assertThat(editor.next(uri).findValuesAsText("code")).containsExactly("Local");
        }
        open("b.md", "[x](gone.md)\n");
        assertThat(published("b.md").findValuesAsText("code")).contains("validate-links");
    }

    @Test
    void mountsStartAtTheConfigsFolder() throws Exception {
        write(".mdsumrc.json", "{'rules': {'validate-links': {'mounts': {'/tea': '.'}, 'extensions': ['.md']}}}");
        write("pots.md", "# Clay\n");
        open("b.md", "[x](/tea/pots#clay) [y](/tea/potts)\n");
        assertThat(published("b.md").findValuesAsText("message"))
                .filteredOn(message -> message.contains("/tea"))
                .containsExactly("There is no file \"/tea/potts\". Did you mean \"/tea/pots\"?");
    }

    @Test
    void aNamedIgnoreFileAppliesFromTheWorkingDirectoryAndASkipIsLogged() throws Exception {
        write("ignore", "/docs/a.md\n");
        try (Editor other = start(folder.resolve("ignore"))) {
            other.ask("initialize", Map.of("capabilities", Map.of()));
            open(other, uri("docs/a.md"), "Text.\n");
            assertThat(other.next("window/logMessage").at("/message").asText()).endsWith("docs/a.md: it is ignored.");
        }
    }

    @Test
    void aRequestAfterTheConfigBrokeOnDiskNamesTheConfig() throws Exception {
        open(SUMMARY, "Short.\n");
        published(SUMMARY);
        ask("codeLens", Map.of());
        write(".mdsumrc.json", "{'rules': {'absent': true}}");

        assertThat(editor.refusal("textDocument/codeLens", document(SUMMARY)).getMessage())
                .contains(".mdsumrc.json", "unknown rule \"absent\"")
                .doesNotContain("Exception");
    }

    @Test
    void aClientThatCanGetsAFileWatcherAndEditsWithVersions() throws Exception {
        String capabilities = """
            {capabilities: {
              workspace: {workspaceEdit: {documentChanges: true}, didChangeWatchedFiles: {dynamicRegistration: true}},
              textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}}""";
        try (Editor other = start(null)) {
            other.ask("initialize", Json.members(Json.parseLeniently(capabilities)));
            other.announce("initialized", Map.of());
            open(other, uri(SUMMARY), "Short.\n# a 🎉\nOne. Two.\n");
            Map<String, Object> request = new HashMap<>(document(SUMMARY));
            request.putAll(Map.of("range", range(1, 0, 1, 0), "context", Map.of("diagnostics", List.of())));

            JsonNode change = other.ask("textDocument/codeAction", request).at("/0/edit/documentChanges/0");

            assertThat(change.get("textDocument")).isEqualTo(Json.tree(Map.of("uri", uri(SUMMARY), "version", 1)));
            assertThat(change.at("/edits/0/newText").asText()).isEqualTo("# A 🎉");
            assertThat(other.next("client/registerCapability")
                            .at("/registrations/0/method")
                            .asText())
                    .isEqualTo("workspace/didChangeWatchedFiles");
        }
    }

    @Test
    void aTextOverTheSizeLimitSaysThatNothingWasChecked() throws Exception {
        write(".mdsumrc.json", "{'maxFileSize': 100}");
        open(SUMMARY, "Long. ".repeat(20));

        assertThat(published(SUMMARY).at("/diagnostics/0/message").asText())
                .contains("Nothing was checked", "limit of 100 characters");
    }

    private Editor start(Path ignoreFile) throws IOException {
        return new Editor(CheckSchedulerTest.options(folder, ignoreFile, false));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** The JAR only lists the rules, as their classes are on the class path. */
    private void writeRuleJar(Class<?>... rules) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("rules.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Rule.class.getName()));
            for (Class<?> rule : rules) {
                jar.write((rule.getName() + "\n").getBytes(UTF_8));
            }
        }
    }

    private void open(String name, String text) {
        open(editor, uri(name), text);
    }

    private static void open(Editor editor, String uri, String text) {
        editor.announce(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "markdown", "version", 1, "text", text)));
    }

    private JsonNode ask(String method, Map<String, Object> params) throws Exception {
        Map<String, Object> all = new HashMap<>(params);
        all.putAll(document(SUMMARY));
        return editor.ask("textDocument/" + method, all);
    }

    private JsonNode published(String name) throws InterruptedException {
        return editor.next(uri(name));
    }

    private Map<String, Object> document(String name) {
        return Map.of("textDocument", Map.of("uri", uri(name)));
    }

    private String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    private static Map<String, Object> range(int startLine, int startColumn, int endLine, int endColumn) {
        return Map.of(
                "start",
                Map.of("line", startLine, "character", startColumn),
                "end",
                Map.of("line", endLine, "character", endColumn));
    }

    /** Reports the text. Its check of "slow" ends only once it has seen "release". */
    public static class Local implements Rule {
        private final CompletableFuture<Void> released = new CompletableFuture<>();

        @Override
        public String id() {
            return getClass().getSimpleName();
        }

        @Override
        public void register(RuleContext context, Visitor visitor) {
            String text = context.document().raw();
            Runnable report = () -> context.report(context.document(), RuleError.of(id() + " " + text));
            if (text.equals("slow")) {
                context.await(released.thenRun(report));
            } else {
                report.run();
            }
            if (text.equals("release")) {
                released.complete(null);
            }
        }
    }

    /** Runs only on a save. */
    public static final class Remote extends Local {
        @Override
        public boolean usesNetwork() {
            return true;
        }
    }
}

package org.mdsum.mcp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsum.engine.Project;
import org.mdsum.internal.Json;
import org.mdsum.rule.Rule;
import org.mdsum.rule.RuleContext;
import org.mdsum.rule.RuleError;
import org.mdsum.rule.Visitor;

class ToolServerTest {
    private static final Map<String, Object> HELLO = Map.of(
            "protocolVersion",
            "2025-06-18",
            "capabilities",
            Map.of(),
            "clientInfo",
            Map.of("name", "test", "version", "1"));
    private static final Map<String, Object> SOURCE = Map.of("sourcePath", "a.md");

    private final Path project;
    private final Agent agent;

    ToolServerTest(@TempDir Path folder) throws Exception {
        project = folder.resolve("project");
        write("../secret.md", "# Secret\n")
                .write("a.md", "# Größe\n\nOne. Two. Three. Four.\n")
                .write("a.summary.md", "# Size\n");
        agent = new Agent(project, true, null);
        JsonNode greeting = agent.request("initialize", HELLO);
        assertThat(greeting.get("protocolVersion").asText()).isEqualTo("2025-06-18");
        agent.write("{\"jsonrpc\": \"2.0\", \"method\": \"notifications/initialized\"}");
    }

    @AfterEach
    void stop() throws Exception {
        agent.close();
    }

    @Test
    void getInventoryNamesTheLinesThatChangedSinceTheStoredInventory() throws Exception {
        try (Project stored = Project.load(project)) {
            stored.summaries().inventory(project.resolve("a.md"));
        }
        write("a.md", "# Größe\n\nOne. Two.\nThree. Five.\n");

        JsonNode section = call("getInventory", SOURCE).at("/sections/1");
        assertThat(section.get("changed").asText()).isEqualTo("line 4");
        assertThat(section.has("content_passages")).isFalse();
    }

    @Test
    void verifySummaryGivesAdviceWhichFailsOnlyIfStrict() throws Exception {
        String draft = "# Größe\n<!-- revisit: changed -->\nOne and two. Three and four.\n";

        JsonNode plain = call("verifySummary", Map.of("sourcePath", "a.md", "text", draft));
        JsonNode strict = call("verifySummary", Map.of("sourcePath", "a.md", "text", draft, "strict", true));

        assertThat(plain.get("ok").asBoolean()).isTrue();
        assertThat(plain.get("advice").findValuesAsText("ruleId")).contains("no-stale-section");
        assertThat(strict.get("ok").asBoolean()).isFalse();
        assertThat(strict.at("/errors/0").asText()).contains("has changed");
    }

    @Test
    void takesAPathThroughALinkToItsFolder() throws Exception {
        Path link = Files.createSymbolicLink(path("../link"), project);
        write(".mdsumignore", "/a.summary.md\n");

        JsonNode reply = call("lintFile", Map.of("filePaths", List.of(link + "/a.summary.md")));

        assertThat(reply.toString())
                .contains("Skipped a.summary.md: it is ignored")
                .doesNotContain("heading-match");
    }

    @Test
    void theSummaryLoopFollowsTheDepthAndBlocksOfTheConfig() throws Exception {
        write(
                        ".mdsumrc.json",
                        "{\"summary\": {\"depth\": 1}, \"rules\": {\"heading-match\": true, \"sentence-budget\": {\"blocks\": 2}}}")
                .write("a.md", "# A\n\nOne.\n\n## B\n\nTwo.\n\n    code\n");

        assertThat(call("getSkeleton", SOURCE).get("skeleton").asText())
                .contains("target: 2")
                .doesNotContain("## B");
        assertThat(call("verifySummary", Map.of("sourcePath", "a.md", "text", "# A\nOne. Two.\n"))
                        .get("ok")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aLintHonoursTheBaseline() throws Exception {
        Files.writeString(project.resolve("known.md"), "# A\n");
        Files.writeString(project.resolve("known.summary.md"), "# B\n");
        Map<String, Object> files = Map.of("filePaths", List.of("known.summary.md"));
        assertThat(call("lintFile", files).toString()).contains("heading-match");

        Files.writeString(project.resolve(".mdsum-baseline.json"), """
            {"version": 1, "findings": [
            {"file":"known.summary.md","rule":"heading-match","text":"# B","expected":"# A","severity":"error","count":1}]}""");
        assertThat(call("lintFile", files).toString())
                .contains("known.summary.md")
                .doesNotContain("heading-match");
    }

    @Test
    void hasTextlintsToolsAndTheSummaryLoopAndWritesNothing() throws Exception {
        assertThat(agent.request("tools/list", Map.of()).findValuesAsText("name"))
                .containsExactlyInAnyOrder(
                        "lintFile",
                        "lintText",
                        "getLintFixedFileContent",
                        "getLintFixedTextContent",
                        "getInventory",
                        "getSkeleton",
                        "verifySummary",
                        "countSentences");
        Map<String, Object> files = Map.of("filePaths", List.of("*.summary.md"));
        Map<String, Object> text = Map.of("text", "# Other\n", "stdinFilename", "a.summary.md");
        assertThat(call("lintFile", files).at("/results/0/messages").findValuesAsText("ruleId"))
                .contains("heading-match");
        assertThat(call("getLintFixedFileContent", files)
                        .at("/results/0/output")
                        .asText())
                .isEqualTo("# Größe\n");
        assertThat(call("lintText", text).fieldNames())
                .toIterable()
                .containsExactly("messages", "filePath", "isError", "timestamp");
        assertThat(call("getLintFixedTextContent", text).get("output").asText()).isEqualTo("# Größe\n");

        assertThat(call("getInventory", SOURCE).at("/sections/1/text").asText())
                .isEqualTo(Files.readString(path("a.md")));
        String skeleton = call("getSkeleton", SOURCE).get("skeleton").asText();
        assertThat(call("verifySummary", Map.of("sourcePath", "a.md", "text", skeleton + "Short."))
                        .at("/errors/0")
                        .asText())
                .endsWith("add 1");
        assertThat(call("verifySummary", Map.of("sourcePath", "a.md", "text", skeleton + "Short. Done."))
                        .get("ok")
                        .asBoolean())
                .isTrue();
        assertThat(call("countSentences", Map.of("text", "Am 3. Mai. Gut.", "language", "de"))
                        .at("/sections/0/sentences"))
                .hasToString("[\"Am 3. Mai.\",\"Gut.\"]");
        assertThat(call("countSentences", Map.of("text", "One.\n\n    Two.")).at("/sections/0/notCounted"))
                .hasToString("[{\"line\":3,\"reason\":\"code\",\"text\":\"Two.\"}]");
        assertThat(project.toFile().list()).containsExactlyInAnyOrder("a.md", "a.summary.md");
        assertThat(Files.readString(path("a.summary.md"))).isEqualTo("# Size\n");
    }

    @Test
    void readsNoPartOutsideItsFolder() throws Exception {
        write("../secret.tex", "\\section{Secret}\n");
        Files.createSymbolicLink(path("link.tex"), path("../secret.tex"));
        for (String part : List.of("../secret", "link", path("../secret").toString())) {
            write("main.tex", "\\input{" + part + "}\n");
            assertThat(call("getInventory", Map.of("sourcePath", "main.tex")).toString())
                    .contains("a part that is missing")
                    .doesNotContain("Secret");
        }
    }

    @Test
    void readsNothingOutsideItsFolder() throws Exception {
        Files.createSymbolicLink(path("link.md"), path("../secret.md"));
        Files.createSymbolicLink(path("up"), path("../"));
        for (String path :
                List.of("../secret.md", path("../secret.md").toString(), "link.md", "up/secret.md", "../*.md")) {
            assertThat(call("getInventory", Map.of("sourcePath", path))
                            .get("error")
                            .asText())
                    .contains("is outside");
            assertThat(call("lintFile", Map.of("filePaths", List.of(path)))
                            .get("error")
                            .asText())
                    .contains("is outside");
        }
        assertThat(lint(".").get("results")).hasSize(2);
        assertThat(lint(".").at("/warnings/0").asText()).startsWith("Skipped link.md");
        assertThat(call("lintText", Map.of("text", "# A", "stdinFilename", "link.summary.md"))
                        .toString())
                .contains("is missing")
                .doesNotContain("Secret");
    }

    @Test
    void requestsOverlapFailOneAtATimeAndAreAnsweredAfterTheInputEnds() throws Exception {
        assertThat(call("lintText", Map.of("text", "")).get("type").asText()).isEqualTo("lintText_error");
        write(".mdsumrc.json", "{'rulez': 1}");
        assertThat(call("getSkeleton", SOURCE).get("error").asText()).contains(".mdsumrc.json", "rulez");
        write(".mdsumrc.json", "{}");
        agent.write("{not json");
        assertThat(agent.response(Agent.NO_ID).at("/error/code").asInt()).isEqualTo(-32_700);
        assertThat(agent.response(agent.send("tools/call", Map.of("name", "nonsense")))
                        .has("error"))
                .isTrue();

        List<Integer> ids = new ArrayList<>();
        for (int count = 0; count < 40; count++) {
            ids.add(agent.send(
                    "tools/call",
                    Map.of("name", "countSentences", "arguments", Map.of("text", "It works. ".repeat(count)))));
        }
        agent.close();
        for (int count = 0; count < ids.size(); count++) {
            assertThat(agent.response(ids.get(count))
                            .at("/result/structuredContent/count")
                            .asInt(-1))
                    .isEqualTo(count);
        }
    }

    @Test
    void eachFileGetsItsNearestConfigAndIgnoreFile() throws Exception {
        write(".mdsumignore", "draft.md\nold/\n")
                .write("old/.mdsumrc.json", "broken")
                .write("old/a.md", "")
                .write("p/.mdsumrc.json", "{rules: {'validate-links': true}, summary: {suffix: '.short'}}")
                .write("p/.mdsumignore", "b.md\n");
        for (String name : List.of("draft.md", "p/draft.md", "p/b.md")) {
            write(name, "[x](gone.md)\n");
        }

        for (String pattern : List.of(".", "**/*.md")) {
            JsonNode all = lint(pattern);
            assertThat(all.findValuesAsText("filePath"))
                    .containsExactlyElementsOf(Stream.of("a.md", "a.summary.md", "p/draft.md")
                            .map(name -> path(name).toString())
                            .toList());
            assertThat(all.findValuesAsText("ruleId")).contains("heading-match", "validate-links");
        }
        assertThat(call("getSkeleton", Map.of("sourcePath", "p/draft.md"))
                        .get("summaryPath")
                        .asText())
                .isEqualTo("p/draft.short.md");
        assertThat(call("lintText", Map.of("text", "[x](gone.md)", "stdinFilename", "p/new.md"))
                        .findValuesAsText("ruleId"))
                .containsExactly("validate-links");

        String skipped = "Skipped p/b.md: it is ignored by line 1 of p/.mdsumignore.";
        assertThat(lint("p/b.md").at("/warnings/0").asText()).isEqualTo(skipped);
        assertThat(call("getLintFixedTextContent", Map.of("text", "x", "stdinFilename", "p/b.md"))
                        .at("/warnings/0")
                        .asText())
                .isEqualTo(skipped);
        assertThat(lint("p/b*").at("/warnings/0").asText()).endsWith("every file that it matches is ignored.");
        assertThat(lint("p/c*").get("error").asText()).contains("p/c*");
    }

    @Test
    void aNearerConfigBringsNoOtherJarAndExtendsNothingOutside() throws Exception {
        write("p/a.md", "Text.\n").write("p/.mdsumrc.json", "{rulePaths: ['rules.jar'], rules: {always: true}}");
        // The JAR only lists the rule, as its class is on the class path.
        try (FileSystem jar = FileSystems.newFileSystem(path("p/rules.jar"), Map.of("create", "true"))) {
            Path services = Files.createDirectories(jar.getPath("META-INF/services"));
            Files.writeString(services.resolve(Rule.class.getName()), Always.class.getName());
        }
        assertThat(lint(".").get("error").asText()).contains("p/.mdsumrc.json", "rules.jar is not loaded");
        write(".mdsumrc.json", "{'rulePaths': ['p/rules.jar']}");
        assertThat(lint("p").findValuesAsText("message")).containsExactly("Ran.");

        write("../base.json", "{}");
        write("p/.mdsumrc.json", "{extends: ['../../base.json']}");
        assertThat(lint("p").get("error").asText()).contains("is outside");
    }

    @Test
    void aNamedConfigOrNoneWinsOverTheNearest() throws Exception {
        write("p/.mdsumrc.json", "broken").write("p/a.md", "Text.\n").write("own.json", "{}");
        for (Path config : Arrays.asList(null, path("own.json"))) {
            try (Agent other = new Agent(project, config != null, config)) {
                other.request("initialize", HELLO);
                assertThat(other.request(
                                        "tools/call",
                                        Map.of("name", "lintFile", "arguments", Map.of("filePaths", List.of("p"))))
                                .at("/structuredContent/results"))
                        .hasSize(1);
            }
        }
    }

    @Test
    void aReplyThatIsTooLargeSaysHowToAskForLess() throws Exception {
        // Two copies of this would fit, but for the escapes.
        write("a.md", ("# Part\n\n```\n" + "\"".repeat(400_000) + "\n```\n").repeat(3));
        assertThat(call("getInventory", SOURCE).get("error").asText()).contains("6 MiB", "firstSection");
        JsonNode range = call("getInventory", Map.of("sourcePath", "a.md", "firstSection", 1, "sectionCount", 2));
        assertThat(range.get("sections")).hasSize(2);
        assertThat(range.get("nextSection").asInt()).isEqualTo(3);
        JsonNode rest = call("getInventory", Map.of("sourcePath", "a.md", "firstSection", 3));
        assertThat(rest.get("sections")).hasSize(1);
        assertThat(rest.has("nextSection")).isFalse();
        assertThat(call("getInventory", Map.of("sourcePath", "a.md", "firstSection", 9))
                        .get("error")
                        .asText())
                .contains("4 sections");
        assertThat(call("getLintFixedFileContent", Map.of("filePaths", List.of("a.md")))
                        .get("error")
                        .asText())
                .contains("fewer files");
    }

    @Test
    void everyRequestIsAnsweredWhateverItsOrderOrParams() throws Exception {
        try (Agent fresh = new Agent(project, true, null)) {
            assertThat(fresh.request("ping", Map.of())).hasToString("{}");
            assertThat(fresh.errorCode("tools/list", Map.of())).isEqualTo(-32_600);
            assertThat(fresh.errorCode("server/discover", Map.of())).isEqualTo(-32_601);
            assertThat(fresh.errorCode("initialize", Map.of())).isEqualTo(-32_602);
            fresh.request("initialize", HELLO);
            assertThat(fresh.request("tools/list", Map.of()).get("tools")).isNotEmpty();
            fresh.write("{\"jsonrpc\": \"2.0\", \"id\": 99, \"method\": \"tools/call\"}");
            assertThat(fresh.response(99).at("/error/code").asInt()).isEqualTo(-32_602);
            assertThat(fresh.errorCode("tools/call", Map.of("name", "lintFile", "arguments", 1)))
                    .isEqualTo(-32_602);
        }
    }

    @Test
    void aBrokenLinkDoesNotTellWhatExistsOutside() throws Exception {
        Files.createSymbolicLink(path("there.md"), path("../secret.md"));
        Files.createSymbolicLink(path("gone.md"), path("../absent.md"));

        assertThat(error("getInventory", Map.of("sourcePath", "gone.md")).replace("gone", "there"))
                .contains("is outside")
                .isEqualTo(error("getInventory", Map.of("sourcePath", "there.md")));
    }

    @Test
    void aCheckoutBelowTheServersFolderLimitsItsOwnDocuments() throws Exception {
        write("clone/.git/HEAD", "").write("clone/b.tex", "\\input{../notes}\n").write("notes.tex", "Private.\n");

        assertThat(error("getInventory", Map.of("sourcePath", "notes.tex"))).isEmpty();
        assertThat(error("getInventory", Map.of("sourcePath", "clone/b.tex"))).contains("--allow-outside");
        assertThat(error("getInventory", SOURCE)).isEmpty();
    }

    @Test
    void aBadArgumentIsAnErrorThatNamesIt() throws Exception {
        write(".mdsumrc.json", "{'maxFileSize': 100}");

        assertThat(error("lintFile", Map.of("filePaths", List.of("a.md", "absent.md"))))
                .isEqualTo("No file matches absent.md.");
        assertThat(error("lintFile", Map.of("filePaths", "a.md"))).contains("\"filePaths\" must be a list");
        assertThat(error("verifySummary", Map.of("sourcePath", "a.md", "text", "", "strict", "true")))
                .contains("\"strict\" must be true or false");
        assertThat(error("countSentences", Map.of("text", "One.", "language", "klingon")))
                .contains("klingon")
                .doesNotContain("Internal");
        assertThat(error("countSentences", Map.of("text", "One. ".repeat(30)))).contains("limit of 100 characters");
    }

    @Test
    void anIgnoredPathGetsAWarning() throws Exception {
        write(".mdsumignore", "a.*\n");

        assertThat(call("lintText", Map.of("text", "# Other\n", "stdinFilename", "a.summary.md"))
                        .at("/warnings/0")
                        .asText())
                .isEqualTo("Skipped a.summary.md: it is ignored by line 1 of .mdsumignore.");
        assertThat(call("getSkeleton", SOURCE).at("/warnings/0").asText()).startsWith("The linter skips a.md");
    }

    @Test
    void theTextShowsMessagesWithOneCauseAsAGroupAndTheStructuredContentListsThem() throws Exception {
        write(".mdsumrc.json", "{\"rules\": {\"validate-links\": true}}")
                .write("a.md", "[a](gone/a.md)\n".repeat(20) + "[b](#none)\n");
        JsonNode reply = agent.request(
                "tools/call", Map.of("name", "lintFile", "arguments", Map.of("filePaths", List.of("a.md"))));
        JsonNode text = Json.parse(reply.at("/content/0/text").asText());
        assertThat(text.at("/groups/0/count").asInt()).isEqualTo(20);
        assertThat(text.at("/results/0/messages")).hasSize(1);
        assertThat(reply.at("/structuredContent/results/0/messages")).hasSize(21);
        assertThat(reply.get("structuredContent").has(Tool.TEXT_MEMBERS)).isFalse();
    }

    private String error(String tool, Map<String, Object> arguments) throws Exception {
        return call(tool, arguments).path("error").asText();
    }

    private JsonNode lint(String pattern) throws Exception {
        return call("lintFile", Map.of("filePaths", List.of(pattern)));
    }

    private JsonNode call(String tool, Map<String, Object> arguments) throws Exception {
        JsonNode result = agent.request("tools/call", Map.of("name", tool, "arguments", arguments));
        JsonNode structured = result.get("structuredContent");
        assertThat(Json.parse(result.at("/content/0/text").asText())).isEqualTo(structured);
        assertThat(result.get("isError")).isEqualTo(structured.get("isError"));
        return structured;
    }

    private Path path(String name) {
        return project.resolve(name).normalize();
    }

    private ToolServerTest write(String name, String text) throws IOException {
        Files.createDirectories(path(name).getParent());
        Files.writeString(path(name), text);
        return this;
    }

    /** Reports every document. */
    public static final class Always implements Rule {
        @Override
        public String id() {
            return "always";
        }

        @Override
        public void register(RuleContext context, Visitor visitor) {
            context.report(context.document(), RuleError.of("Ran."));
        }
    }
}

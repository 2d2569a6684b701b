package org.mdsum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdsum.internal.Json;

class McpServerTest {
    private static final Map<String, Object> SOURCE = Map.of("sourcePath", "a.md");

    private final Mdsum outside;
    private final Mdsum project;
    private final ServerProcess server;

    McpServerTest(@TempDir Path folder) throws Exception {
        outside = new Mdsum(folder).write("secret.md", "# Secret\n");
        project = new Mdsum(folder.resolve("project"))
                .write("a.md", "# Größe\n\nOne. Two. Three. Four.\n")
                .write("a.summary.md", "# Size\n");
        server = new ServerProcess(project.path(""), false, "--mcp");
        JsonNode greeting = server.request(
                "initialize",
                Map.of(
                        "protocolVersion",
                        "2025-06-18",
                        "capabilities",
                        Map.of(),
                        "clientInfo",
                        Map.of("name", "test", "version", "1")));
        assertThat(greeting.get("protocolVersion").asText()).isEqualTo("2025-06-18");
        server.announce("notifications/initialized", Map.of());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void hasTextlintsToolsAndTheSummaryLoopAndWritesNothing() throws Exception {
        assertThat(server.request("tools/list", Map.of())
                        .get("tools")
                        .valueStream()
                        .map(tool -> tool.get("name").asText()))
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
        assertThat(call("lintFile", files).at("/results/0/messages"))
                .isEqualTo(project.json("a.summary.md").json().at("/0/messages"));
        assertThat(call("getLintFixedFileContent", files)
                        .at("/results/0/output")
                        .asText())
                .isEqualTo("# Größe\n");
        assertThat(call("lintText", text).fieldNames())
                .toIterable()
                .containsExactly("messages", "filePath", "isError", "timestamp");
        assertThat(call("getLintFixedTextContent", text).get("output").asText()).isEqualTo("# Größe\n");

        assertThat(call("getInventory", SOURCE).at("/sections/1/text").asText()).isEqualTo(project.read("a.md"));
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
        assertThat(project.path("").toFile().list()).containsExactlyInAnyOrder("a.md", "a.summary.md");
        assertThat(project.read("a.summary.md")).isEqualTo("# Size\n");
    }

    @Test
    void readsNothingOutsideItsFolder() throws Exception {
        Files.createSymbolicLink(project.path("link.md"), outside.path("secret.md"));
        Files.createSymbolicLink(project.path("up"), outside.path(""));
        for (String path :
                List.of("../secret.md", outside.path("secret.md").toString(), "link.md", "up/secret.md", "../*.md")) {
            assertThat(call("getInventory", Map.of("sourcePath", path))
                            .get("error")
                            .asText())
                    .contains("is outside");
            assertThat(call("lintFile", Map.of("filePaths", List.of(path)))
                            .get("error")
                            .asText())
                    .contains("is outside");
        }
        assertThat(call("lintFile", Map.of("filePaths", List.of("."))).get("results"))
                .hasSize(2);
        assertThat(call("lintText", Map.of("text", "# A", "stdinFilename", "link.summary.md"))
                        .toString())
                .contains("is missing")
                .doesNotContain("Secret");
    }

    @Test
    void requestsOverlapFailOneAtATimeAndAreAnsweredAfterTheInputEnds() throws Exception {
        assertThat(call("lintText", Map.of("text", "")).get("type").asText()).isEqualTo("lintText_error");
        project.config("{'rulez': 1}");
        assertThat(call("getSkeleton", SOURCE).get("error").asText()).contains(".mdsumrc.json", "rulez");
        project.config("{}");
        server.write("{not json");
        assertThat(server.next(message -> message.path("id").isNull())
                        .at("/error/code")
                        .asInt())
                .isEqualTo(-32_700);
        assertThat(server.response(server.send("tools/call", Map.of("name", "nonsense")))
                        .has("error"))
                .isTrue();

        List<Integer> ids = new ArrayList<>();
        for (int count = 0; count < 40; count++) {
            ids.add(server.send(
                    "tools/call",
                    Map.of("name", "countSentences", "arguments", Map.of("text", "It works. ".repeat(count)))));
        }
        assertThat(server.endInput()).isZero();
        for (int count = 0; count < ids.size(); count++) {
            assertThat(server.response(ids.get(count))
                            .at("/result/structuredContent/count")
                            .asInt(-1))
                    .isEqualTo(count);
        }
    }

    private JsonNode call(String tool, Map<String, Object> arguments) throws Exception {
        JsonNode result = server.request("tools/call", Map.of("name", tool, "arguments", arguments));
        JsonNode structured = result.get("structuredContent");
        assertThat(Json.parse(result.at("/content/0/text").asText())).isEqualTo(structured);
        assertThat(result.get("isError")).isEqualTo(structured.get("isError"));
        return structured;
    }
}

package org.mdsum.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mdsum.internal.Json;

/** A warm re-check in the language server, from a change to its diagnostics, beside one textlint run on the summary. */
public final class EditorBenchmark {
    private static final int SOURCE_BYTES = 20_000;
    private static final int ROUNDS = 5;
    private static final int EDITS_PER_ROUND = 40;

    private EditorBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path peers = Processes.npm("textlint", "textlint@15.8.0", "textlint-rule-no-todo");
        Path summary = Files.createTempDirectory("mdsum-benchmark").resolve("a.summary.md");
        String text = writePair(summary);
        Process server = new ProcessBuilder(Processes.MDSUM, "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String uri = summary.toUri().toString();
        exchange(server, Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
        exchange(
                server,
                Map.of(
                        "method",
                        "textDocument/didOpen",
                        "params",
                        Map.of(
                                "textDocument",
                                Map.of("uri", uri, "languageId", "markdown", "version", 0, "text", text))));
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int edit = 0; edit < EDITS_PER_ROUND; edit++) {
                int surplus = edit % 2;
                Map<String, ?> change = Map.of(
                        "textDocument",
                        Map.of("uri", uri, "version", ours.size() + 1),
                        "contentChanges",
                        List.of(Map.of("text", text + "One more. ".repeat(surplus))));
                long start = System.nanoTime();
                JsonNode published = exchange(server, Map.of("method", "textDocument/didChange", "params", change));
                ours.add((System.nanoTime() - start) / 1e9);
                if (published.at("/params/diagnostics").size() != surplus) {
                    throw new IllegalStateException("Wrong diagnostics: " + published);
                }
            }
            theirs.add(Processes.run(
                            peers,
                            List.of(
                                    "node_modules/.bin/textlint",
                                    "--no-textlintrc",
                                    "--rule",
                                    "no-todo",
                                    summary.toString()))
                    .seconds());
        }
        server.destroy();
        System.out.printf(
                Locale.ROOT,
                "re-check %.1f ms, textlint %.0f ms: 1/%.0f%n",
                1000 * Processes.median(ours),
                1000 * Processes.median(theirs),
                Processes.median(theirs) / Processes.median(ours));
    }

    private static String writePair(Path summary) throws IOException {
        StringBuilder source = new StringBuilder();
        StringBuilder text = new StringBuilder();
        for (int part = 1; source.length() < SOURCE_BYTES; part++) {
            String sentence =
                    "Step " + part + " reads the `config` and *checks* each [entry](entries.md), e.g. its size. ";
            source.append("## Part " + part + "\n\n" + (sentence.repeat(4) + "\n\n").repeat(4));
            text.append("\n\n## Part " + part + "\n\n" + sentence.repeat(4));
        }
        Files.writeString(summary.resolveSibling("a.md"), source);
        Files.writeString(summary, text);
        return text.toString();
    }

    private static JsonNode exchange(Process server, Map<String, ?> message) throws IOException {
        byte[] body = Json.compact(((ObjectNode) Json.tree(message)).put("jsonrpc", "2.0"))
                .getBytes(UTF_8);
        OutputStream out = server.getOutputStream();
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        out.write(body);
        out.flush();
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            header.append(Character.toChars(in.read()));
        }
        return Json.parse(
                new String(in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8));
    }
}

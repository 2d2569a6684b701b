package org.mdsum.engine.internal.baseline;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.mdsum.engine.internal.text.Wording;
import org.mdsum.internal.Json;
import org.mdsum.internal.io.Disk;
import org.mdsum.rule.Severity;
import org.mdsum.rule.Workspace;

/**
 * The content of {@code .mdsum-baseline.json}. It is laid out for git: an entry is one line, and a final {@code {}} lets
 * each end in a comma.
 *
 * @param counts how often each finding is known, by the path of its file from the baseline's folder
 */
record BaselineFile(Map<String, Map<Finding, Integer>> counts, String lineEnd) {
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 1 << 30;
    private static final String SHAPE =
            "it needs \"version\": " + VERSION + " and a list of \"findings\", and nothing else";

    /** Reads a baseline, which need not exist. Exceptions have a message for the user. */
    static BaselineFile read(Path file, Disk disk, Workspace documents) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return new BaselineFile(new HashMap<>(), "\n");
        }
        disk.requireInside(file);
        String name = "The baseline " + disk.show(file);
        // A link may lead only to where a document could be.
        if ((Files.isSymbolicLink(file) ? documents : disk).kind(file) != Workspace.Kind.FILE) {
            throw new IOException(name + " is not a regular file of this project.");
        }
        String text = disk.reading(null, MAX_BYTES).read(file);
        try {
            return new BaselineFile(
                    Json.stream(text, parser -> parse(parser, name)), text.endsWith("\r\n") ? "\r\n" : "\n");
        } catch (IllegalArgumentException e) {
            boolean hasMarks = text.lines().anyMatch(line -> line.startsWith("<<<<<<<") || line.startsWith(">>>>>>>"));
            throw new IOException(
                    hasMarks
                            ? name + " has merge marks. Delete the marks, and keep the entries of both sides."
                            : name + " is damaged: " + e.getMessage()
                                    + ". Mend it, or restore it from version control.",
                    e);
        }
    }

    String text() {
        StringBuilder text = new StringBuilder("{\n  \"version\": " + VERSION + ",\n  \"findings\": [\n");
        new TreeMap<>(counts)
                .forEach((file, findings) -> new TreeMap<>(findings)
                        .forEach((finding, count) -> text.append("    ")
                                .append(line(file, finding, count))
                                .append(",\n")));
        return text.append("    {}\n  ]\n}\n").toString().replace("\n", lineEnd);
    }

    private static String line(String file, Finding finding, int count) {
        ObjectNode entry = Json.object().put("file", file).put("rule", finding.rule());
        entry.put("text", finding.text());
        if (!finding.kind().isEmpty()) {
            entry.put("kind", finding.kind());
        }
        if (!finding.expected().isEmpty()) {
            entry.put("expected", finding.expected());
        }
        return Json.compact(
                entry.put("severity", Wording.name(finding.severity())).put("count", count));
    }

    /** Reads tokens, as a tree of many thousand entries would slow down every run. A formatter may have sorted the keys. */
    private static Map<String, Map<Finding, Integer>> parse(JsonParser parser, String name) throws IOException {
        int version = 0;
        Map<String, Map<Finding, Integer>> counts = null;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (key.equals("version") && version == 0) {
                version = parser.nextIntValue(-1);
            } else if (key.equals("findings") && counts == null) {
                counts = readEntries(parser);
            } else {
                throw new IllegalArgumentException(SHAPE);
            }
            if (version > VERSION) {
                throw new IOException(name + " has version " + version + ", and this mdsum reads version " + VERSION
                        + ". Upgrade mdsum.");
            }
        }
        if (version != VERSION || counts == null) {
            throw new IllegalArgumentException(SHAPE);
        }
        return counts;
    }

    private static Map<String, Map<Finding, Integer>> readEntries(JsonParser parser) throws IOException {
        Map<String, Map<Finding, Integer>> counts = new HashMap<>();
        boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
        while (isList && parser.nextToken() == JsonToken.START_OBJECT) {
            readEntry(parser, counts);
        }
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw new IllegalArgumentException(SHAPE);
        }
        return counts;
    }

    private static void readEntry(JsonParser parser, Map<String, Map<Finding, Integer>> counts) throws IOException {
        String key = parser.nextFieldName();
        if (key == null) {
            return;
        }
        String file = null;
        String rule = null;
        String text = null;
        String kind = "";
        String expected = "";
        Severity severity = null;
        int count = 0;
        for (; key != null; key = parser.nextFieldName()) {
            switch (key) {
                case "file" -> file = string(parser);
                case "rule" -> rule = string(parser);
                case "text" -> text = string(parser);
                case "kind" -> kind = string(parser);
                case "expected" -> expected = string(parser);
                case "severity" -> severity = severity(parser);
                case "count" -> count = parser.nextIntValue(0);
                default -> throw damaged(parser, "has the unknown key \"" + key + "\"");
            }
        }
        if (file == null || rule == null || text == null || severity == null || count < 1) {
            throw damaged(parser, "needs a \"file\", a \"rule\", a \"text\", a \"severity\" and a \"count\" above 0");
        }
        // A merge may keep the line of each side, and their sum would hide new copies.
        counts.computeIfAbsent(file, absent -> new HashMap<>())
                .merge(new Finding(rule, kind, text, expected, severity), count, Math::max);
    }

    private static String string(JsonParser parser) throws IOException {
        String value = parser.nextTextValue();
        if (value == null) {
            throw damaged(parser, "needs a string as its \"" + parser.currentName() + "\"");
        }
        return value;
    }

    private static Severity severity(JsonParser parser) throws IOException {
        return switch (string(parser)) {
            case "error" -> Severity.ERROR;
            case "warning" -> Severity.WARNING;
            case "info" -> Severity.INFO;
            default -> throw damaged(parser, "needs error, warning or info as its \"severity\"");
        };
    }

    private static IllegalArgumentException damaged(JsonParser parser, String problem) {
        return new IllegalArgumentException(
                "the entry on line " + parser.currentLocation().getLineNr() + " " + problem);
    }
}

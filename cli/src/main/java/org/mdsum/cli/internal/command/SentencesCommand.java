package org.mdsum.cli.internal.command;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mdsum.ast.Range;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.internal.Json;
import org.mdsum.internal.io.TextStream;
import org.mdsum.sentence.SentenceSplitter;
import org.mdsum.sentence.internal.SentenceStream;

/** {@code mdsum sentences [FILE]}. It streams, so the file size limit does not apply. */
final class SentencesCommand implements Command {
    private static final Flag COUNT = Flag.of("--count", "Print only their number.");
    private static final Flag JSONL = Flag.of("--jsonl", "Turn each line {\"text\"} into {\"sentences\", \"ranges\"}.");

    @Override
    public String description() {
        return "Split plain text, from a file or standard input, into one sentence a line.";
    }

    @Override
    public String operands() {
        return "[FILE]";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(List.of(ProjectFlags.LANGUAGE, COUNT, JSONL), ProjectFlags.READING);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.has(COUNT) && arguments.has(JSONL)) {
            throw new UserError("Give --count or --jsonl, not both.");
        }
        String operand = arguments.operands().isEmpty() ? "-" : arguments.onlyOperand("file");
        Path file = terminal.resolve(operand.equals("-") ? "standard input" : operand);
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            SentenceSplitter splitter = project.selectionFor(file).summaries().splitter();
            try (InputStream bytes = operand.equals("-") ? terminal.in() : Files.newInputStream(file)) {
                split(splitter, TextStream.open(bytes, project.disk().encoding()), arguments, terminal);
            } catch (IOException e) {
                throw new UserError(project.disk().failure("Cannot read", file, e));
            }
        }
        return Cli.CLEAN;
    }

    private static void split(SentenceSplitter splitter, Reader text, Arguments arguments, Terminal terminal)
            throws IOException {
        if (arguments.has(COUNT)) {
            terminal.println(Long.toString(SentenceStream.count(splitter, text)));
        } else if (arguments.has(JSONL)) {
            answerLines(splitter, new BufferedReader(text), terminal);
        } else {
            SentenceStream.forEach(splitter, text, sentence -> terminal.print(oneLine(sentence) + "\n"));
        }
    }

    /** A sentence with each line break, and the white space around it, as one space. */
    private static String oneLine(String sentence) {
        boolean wrapped = sentence.indexOf('\n') >= 0 || sentence.indexOf('\r') >= 0;
        return SafeText.lines(wrapped ? sentence.lines().map(String::strip).collect(joining(" ")) : sentence);
    }

    private static void answerLines(SentenceSplitter splitter, BufferedReader lines, Terminal terminal)
            throws IOException {
        int number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
            if (!line.isBlank()) {
                terminal.print(SafeText.json(Json.compact(answer(splitter, textOf(line, number)))) + "\n");
            }
            if (!lines.ready()) {
                // A program that feeds one line at a time is waiting for this answer.
                terminal.flush();
            }
        }
    }

    private static String textOf(String line, int number) throws IOException {
        JsonNode text;
        try {
            text = Json.parse(line).path("text");
        } catch (IllegalArgumentException e) {
            throw new IOException("line " + number + " is no JSON; each must be like {\"text\": \"...\"}", e);
        }
        if (!text.isTextual()) {
            throw new IOException("line " + number + " has no \"text\" string");
        }
        return text.asText();
    }

    private static ObjectNode answer(SentenceSplitter splitter, String text) {
        ObjectNode answer = Json.object();
        ArrayNode sentences = answer.putArray("sentences");
        ArrayNode ranges = answer.putArray("ranges");
        for (Range range : splitter.split(text)) {
            sentences.add(text.substring(range.start(), range.end()));
            ranges.addArray().add(range.start()).add(range.end());
        }
        return answer;
    }
}

package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.engine.MdsumException;
import org.mdsum.engine.internal.Engine;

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
            throw new MdsumException("Give --count or --jsonl, not both.");
        }
        String operand = arguments.operands().isEmpty() ? "-" : arguments.onlyOperand("file");
        Path file = terminal.resolve(operand.equals("-") ? "standard input" : operand);
        try (Engine engine = ProjectFlags.load(arguments, terminal)) {
            try (InputStream bytes = operand.equals("-") ? terminal.in() : engine.disk().stream(file)) {
                Consumer<String> printLine = line -> terminal.print(line + "\n");
                if (arguments.has(COUNT)) {
                    printLine.accept(Long.toString(engine.splitterFor(file).count(bytes)));
                } else if (arguments.has(JSONL)) {
                    engine.splitterFor(file).splitJsonLines(bytes, printLine, terminal::flush);
                } else {
                    engine.splitterFor(file).split(bytes, printLine);
                }
            } catch (IOException e) {
                throw new MdsumException(engine.disk().failure("Cannot read", file, e));
            }
        }
        return Cli.CLEAN;
    }
}

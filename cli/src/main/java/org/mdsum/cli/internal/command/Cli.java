package org.mdsum.cli.internal.command;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.mdsum.cli.internal.DebugOutput;
import org.mdsum.cli.internal.Preload;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.engine.MdsumException;
import org.mdsum.engine.internal.support.Failures;
import org.mdsum.engine.internal.support.Version;
import org.mdsum.rule.Names;

/** Picks the command, runs it, and turns every failure into a message and an exit code. */
public final class Cli {
    public static final int CLEAN = 0;
    static final int FOUND_ERRORS = 1;
    static final int COULD_NOT_RUN = 2;
    static final Flag DEBUG = Flag.of("--debug", "Trace to standard error, with stack traces.");

    static final Flag VERSION = Flag.of("-v, --version", "Print the version.");
    static final Flag HELP = Flag.of("-h, --help", "Print this help.");
    static final String DEFAULT_COMMAND = "lint";
    static final List<String> COMMAND_NAMES = List.of(
            DEFAULT_COMMAND,
            "inventory",
            "generate",
            "verify",
            "write",
            "judge",
            "review",
            "export",
            "approve",
            "links",
            "sentences",
            "ast",
            "rules",
            "new-rule",
            "mcp",
            "lsp",
            "completion");

    private Cli() {}

    public static int run(List<String> words, Terminal terminal) {
        try {
            try {
                return dispatch(words, terminal);
            } finally {
                terminal.flush();
            }
        } catch (RuntimeException | Error e) {
            terminal.warn(Failures.describe(e));
            new DebugOutput(terminal, words.contains(DEBUG.name())).failed(e);
            return COULD_NOT_RUN;
        }
    }

    /** Each command is created only when it is asked for, so that none slows the start of another. */
    static Optional<Command> command(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case DEFAULT_COMMAND -> new LintCommand();
                    case "inventory" -> new InventoryCommand();
                    case "generate" -> new GenerateCommand();
                    case "verify" -> new VerifyCommand();
                    case "write" -> new WriteCommand();
                    case "judge" -> new JudgeCommand();
                    case "review" -> new ReviewCommand();
                    case "export" -> new ExportCommand();
                    case "approve" -> new ApproveCommand();
                    case "links" -> new LinksCommand();
                    case "sentences" -> new SentencesCommand();
                    case "ast" -> new AstCommand();
                    case "rules" -> new RulesCommand();
                    case "new-rule" -> new NewRuleCommand();
                    case "mcp" -> new McpCommand();
                    case "lsp" -> new LspCommand();
                    case "completion" -> new CompletionCommand();
                    default -> null;
                });
    }

    private static int dispatch(List<String> words, Terminal terminal) {
        if (words.size() == 2 && words.get(0).equals("help") && isHelpTopic(words.get(1), terminal)) {
            return dispatch(List.of(words.get(1), HELP.name()), terminal);
        }
        boolean named = !words.isEmpty() && COMMAND_NAMES.contains(words.get(0));
        String name = named ? words.get(0) : DEFAULT_COMMAND;
        // That command parses no Markdown, and needs both cores.
        if (!name.equals("sentences")) {
            Preload.start();
        }
        List<String> rest = named ? words.subList(1, words.size()) : words;
        Command command = command(name).orElseThrow();
        Optional<Arguments> simple = SimpleArguments.parse(command, rest, terminal);
        Arguments arguments = simple.isPresent() ? simple.get() : ArgumentParser.parse(name, command, rest, terminal);
        if (arguments.has(HELP) || words.isEmpty() || words.equals(List.of("help"))) {
            terminal.print(ArgumentParser.help(name, command));
            return CLEAN;
        }
        if (arguments.has(VERSION)) {
            terminal.println("v" + Version.current());
            return CLEAN;
        }
        if (!named && !arguments.operands().isEmpty()) {
            rejectMisplacedCommand(arguments.operands().get(0), terminal);
        }
        return command.run(arguments, terminal);
    }

    /** Whether "help WORD" asks for help. If a path named "help" exists and WORD is no command, both are paths. */
    private static boolean isHelpTopic(String word, Terminal terminal) {
        if (!COMMAND_NAMES.contains(word) && (word.startsWith("-") || Files.exists(terminal.resolve("help")))) {
            return false;
        }
        try {
            Arguments.oneOf("command", word, COMMAND_NAMES);
            return true;
        } catch (IllegalArgumentException e) {
            throw new MdsumException(e);
        }
    }

    /** Without this, "mdsum verfy a.md" would lint a.md, find nothing and pass. */
    private static void rejectMisplacedCommand(String operand, Terminal terminal) {
        if (!Files.exists(terminal.resolve(operand))
                && operand.chars().allMatch(c -> Character.isLetter(c) || c == '-')) {
            Names.nearest(operand, COMMAND_NAMES).ifPresent(name -> {
                throw new MdsumException(
                        "There is no file \"" + operand + "\". For the command, start with \"mdsum " + name + "\".");
            });
        }
    }
}

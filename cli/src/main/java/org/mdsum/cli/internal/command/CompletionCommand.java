package org.mdsum.cli.internal.command;

import java.util.List;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.internal.UnknownName;

/** {@code mdsum completion}. */
final class CompletionCommand implements Command {
    @Override
    public String description() {
        return "Print a completion script for bash and zsh.";
    }

    @Override
    public String operands() {
        return "[bash|zsh]";
    }

    @Override
    public List<Flag> flags() {
        return List.of();
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        List<String> shells = List.of("bash", "zsh");
        if (!arguments.operands().isEmpty() && !shells.contains(arguments.onlyOperand("shell"))) {
            throw new UserError(
                    UnknownName.message("shell", arguments.operands().get(0), shells));
        }
        terminal.print(Syntax.completion());
        return Cli.CLEAN;
    }
}

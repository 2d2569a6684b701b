package org.mdsum.cli.internal.lsp;

import java.util.List;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.command.Arguments;
import org.mdsum.cli.internal.command.Command;
import org.mdsum.cli.internal.command.Flag;
import org.mdsum.cli.internal.command.ProjectFlags;

/** {@code mdsum lsp}. */
public final class LspCommand implements Command {
    private static final Flag STDIO = Flag.of("--stdio", "Changes nothing; some editors pass it.");

    @Override
    public String description() {
        return "Serve an editor over the Language Server Protocol, on standard input and output.";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(ProjectFlags.LINTING, List.of(STDIO));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        return Server.serve(ProjectFlags.request(arguments, terminal), terminal);
    }
}

package org.mdsum.cli.internal.mcp;

import java.io.IOException;
import java.util.List;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.command.Arguments;
import org.mdsum.cli.internal.command.Cli;
import org.mdsum.cli.internal.command.Command;
import org.mdsum.cli.internal.command.Flag;
import org.mdsum.cli.internal.command.ProjectFlags;

/** {@code mdsum mcp}. */
public final class McpCommand implements Command {
    @Override
    public String description() {
        return "Serve the linter and the summary loop to an agent, over MCP on standard input and output.";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.LINTING;
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        try {
            ToolServer.serve(ProjectFlags.request(arguments, terminal), terminal);
        } catch (IOException e) {
            throw new UserError("The MCP server stopped: " + e.getMessage() + ".", e);
        }
        return Cli.CLEAN;
    }
}

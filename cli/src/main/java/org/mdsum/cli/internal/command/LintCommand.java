package org.mdsum.cli.internal.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.mdsum.cli.internal.Resources;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.config.Selection;
import org.mdsum.cli.internal.mcp.McpCommand;
import org.mdsum.internal.Json;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.internal.io.TextFile;

/** {@code mdsum [lint] PATHS}. */
final class LintCommand implements Command {
    private static final Flag INIT = Flag.of("--init", "Write a .mdsumrc.json to start from.");
    private static final Flag PRINT_CONFIG =
            Flag.of("--print-config", "Print the resolved config, for one file if given.");

    private static final Flag MCP = Flag.of("--mcp", "The same as \"mdsum mcp\".");

    @Override
    public String description() {
        return "Check files, folders and globs: each X.summary.md against X.md, and any other rules.";
    }

    @Override
    public String operands() {
        return "PATHS...";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(LintJob.FLAGS, Reporter.FLAGS, ProjectFlags.LINTING, List.of(INIT, PRINT_CONFIG, MCP));
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.has(MCP)) {
            return new McpCommand().run(arguments, terminal);
        }
        if (arguments.has(INIT)) {
            return init(terminal);
        }
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            if (arguments.has(PRINT_CONFIG)) {
                return printConfig(project, arguments, terminal);
            }
            project.requireRules();
            return new LintJob(arguments, terminal, project).run();
        }
    }

    private static int init(Terminal terminal) {
        Path file = terminal.resolve(Project.CONFIG_NAME);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            terminal.warn(Project.CONFIG_NAME + " exists already, and is left as it is.");
            return Cli.FOUND_ERRORS;
        }
        try {
            Disk.at(terminal.folder()).write(file, TextFile.utf8(Resources.text("initial-config.json")));
        } catch (IOException e) {
            throw new UserError(e);
        }
        terminal.println("Wrote " + Project.CONFIG_NAME);
        return Cli.CLEAN;
    }

    private static int printConfig(Project project, Arguments arguments, Terminal terminal) {
        Selection selection = arguments.operands().isEmpty()
                ? project.base()
                : project.selectionFor(terminal.resolve(arguments.onlyOperand("file to print the config for")));
        ObjectNode config = selection.describe();
        List<Path> files = project.configFiles();
        config.set("rulePaths", Json.tree(project.catalog().jars()));
        config.put("maxFileSize", project.disk().maxBytes());
        config.put("configBaseDir", (files.isEmpty() ? terminal.folder() : FileNames.folder(files.get(0))).toString());
        terminal.print(SafeText.json(Json.pretty(config, 4)));
        return Cli.CLEAN;
    }
}

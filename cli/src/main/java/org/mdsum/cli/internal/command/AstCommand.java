package org.mdsum.cli.internal.command;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.summary.Source;
import org.mdsum.internal.AstJson;

/** {@code mdsum ast FILES}. */
final class AstCommand implements Command {
    @Override
    public String description() {
        return "Print each file's tree as one line of JSON.";
    }

    @Override
    public String operands() {
        return "FILES...";
    }

    @Override
    public List<Flag> flags() {
        return ProjectFlags.join(ProjectFlags.READING, ProjectFlags.PLUGINS);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.operands().isEmpty()) {
            throw new UserError("Give the files to parse.");
        }
        int exitCode = Cli.CLEAN;
        try (Project project = Project.load(ProjectFlags.request(arguments, terminal))) {
            for (String operand : arguments.operands()) {
                Path file = terminal.resolve(operand);
                try {
                    StringWriter json = new StringWriter();
                    AstJson.write(Source.files(project, project.disk(), file).parse(file), json);
                    terminal.print(SafeText.json(json.toString()) + "\n");
                } catch (IOException e) {
                    terminal.warn(String.valueOf(e.getMessage()));
                    exitCode = Cli.COULD_NOT_RUN;
                }
            }
        }
        return exitCode;
    }
}

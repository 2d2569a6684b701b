package org.mdsum.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mdsum.cli.Main;
import org.mdsum.cli.internal.command.Cli;

/** Runs the usual commands once, so that the launcher learns which classes belong in its class-data archive. */
public final class CdsTrainingRun {
    private static final List<String> LINT_COMMANDS = List.of(".", "b.summary.md", "verify a.md");

    private static final List<String> OTHER_COMMANDS = List.of(
            "generate d.md",
            "inventory --explain a.md",
            "-f json --cache .",
            "--preset preset-content .",
            "--fix --dry-run -f stylish b.summary.md",
            "generate --update b.md",
            "sentences --count a.md",
            "--rule validate-links a.md c.html",
            "--version");

    private static final List<String> WEB_COMMANDS = List.of("--rule no-dead-link c.html", "links . --offline");

    private CdsTrainingRun() {}

    /** Takes a folder to work in, and a step: first "prepare", then the archive's name: "lint", "mdsum" or "web". */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]).toAbsolutePath();
        String step = args[1];
        if (step.equals("prepare")) {
            prepare(folder);
            return;
        }
        run(LINT_COMMANDS, folder);
        if (!step.equals("lint")) {
            // The address guard skips this host by its name, so nothing is asked of the network.
            Files.writeString(
                    folder.resolve("c.html"), "<h1>A</h1><a href=a.md#a>B</a> <a href=http://localhost/>C</a>");
            run(OTHER_COMMANDS, folder);
        }
        if (step.equals("web")) {
            run(WEB_COMMANDS, folder);
        }
        // Main.main would read the config of the user's folder, so its classes are only loaded.
        Terminal.ofProcess().println(Main.class.getName());
        Exit.with(Cli.CLEAN);
    }

    private static void prepare(Path folder) throws IOException {
        String source = Resources.text("training.md");
        for (String name : List.of("a.md", "b.md", "d.md")) {
            Files.writeString(folder.resolve(name), source);
        }
        Files.writeString(
                folder.resolve("b.summary.md"), source.replace("## ", "### ").replace(".png", ".svg"));
        Files.writeString(
                folder.resolve(".mdsumrc.json"),
                "{\"rules\": {\"preset-summary\": {\"sentence-budget\": {\"min\": 1}}}}");
        Files.writeString(folder.resolve(".mdsumignore"), "build/\n");
        run(List.of("generate a.md"), folder);
    }

    private static void run(List<String> commands, Path folder) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(
                folder, Map.of(), InputStream.nullInputStream(), nowhere, nowhere, new Terminal.Screens(false, false));
        for (String command : commands) {
            Cli.run(List.of(command.split(" ", -1)), terminal);
        }
    }
}

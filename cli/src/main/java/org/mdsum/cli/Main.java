package org.mdsum.cli;

import java.util.List;
import org.mdsum.cli.internal.Exit;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.command.Cli;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        // Standard output is for results alone, whatever a plug-in or a library prints.
        System.setOut(System.err);
        Exit.with(Cli.run(List.of(args), terminal));
    }
}

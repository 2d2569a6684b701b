package org.mdsum.cli;

import java.util.List;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.command.Cli;
import org.mdsum.markdown.MarkdownProcessor;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        if (args.length > 0 && !args[0].equals("sentences")) {
            Workers.thread(Main::warmUp).start();
        }
        Terminal terminal = Terminal.ofProcess();
        // Standard output is for results alone, whatever a plug-in or a library prints.
        System.setOut(System.err);
        Thread command = Workers.thread(() -> System.exit(Cli.run(List.of(args), terminal)));
        command.start();
        command.join();
        System.exit(Cli.COULD_NOT_RUN);
    }

    /** flexmark's static set-up takes as long as reading the config and finding the files, so the two overlap. */
    private static void warmUp() {
        new MarkdownProcessor().parse("a");
    }
}

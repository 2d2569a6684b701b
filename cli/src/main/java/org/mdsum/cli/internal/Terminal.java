package org.mdsum.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.mdsum.engine.MdsumException;
import org.mdsum.engine.internal.text.SafeText;
import org.mdsum.internal.io.Disk;

/** A command's process: its folder, environment and streams. Text is UTF-8 under every locale. */
public final class Terminal {
    private static final String SCREENS_PROPERTY = "mdsum.terminals";

    private final Path folder;
    private final Map<String, String> environment;
    private final InputStream in;
    private final OutputStream rawOut;
    private final Writer out;
    private final PrintStream err;
    private final Screens screens;

    /** Which streams are terminals. */
    public record Screens(boolean out, boolean err) {}

    public Terminal(
            Path folder,
            Map<String, String> environment,
            InputStream in,
            OutputStream out,
            OutputStream err,
            Screens screens) {
        this.folder = folder;
        this.environment = environment;
        this.in = in;
        this.rawOut = out;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 15);
        this.err = new PrintStream(err, true, UTF_8);
        this.screens = screens;
    }

    /** Java 17 cannot tell whether one stream is a terminal, so the launcher passes that in a system property. */
    public static Terminal ofProcess() {
        String screens = System.getProperty(SCREENS_PROPERTY, "");
        return new Terminal(
                Path.of("").toAbsolutePath(),
                System.getenv(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                new Screens(screens.contains("1"), screens.contains("2")));
    }

    /** Whether mdsum's launcher started the process, and not a program that calls the main method itself. */
    static boolean isFromLauncher() {
        return System.getProperty(SCREENS_PROPERTY) != null;
    }

    public Path folder() {
        return folder;
    }

    public Path resolve(String path) {
        try {
            return folder.resolve(path).normalize();
        } catch (InvalidPathException e) {
            throw new MdsumException("\"" + path + "\" is not a path: " + e.getReason() + ".", e);
        }
    }

    /** The value of an environment variable; empty if it is not set. */
    public String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    public InputStream in() {
        return in;
    }

    /** Standard output without a buffer, for a server's protocol. */
    public OutputStream rawOut() {
        return rawOut;
    }

    public Screens screens() {
        return screens;
    }

    public boolean allowsColor() {
        return screens.out()
                && variable("NO_COLOR").isEmpty()
                && !variable("TERM").equals("dumb");
    }

    /** Writes a result as it is. */
    public void print(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Writes a line of a result that may hold users' text. */
    public void println(String line) {
        print(SafeText.line(line) + "\n");
    }

    /** Writes a document for a file or a pipe. It is escaped only for a screen, or where a CI runner may read it. */
    public void printDocument(String text) {
        if (screens.out()) {
            print(escape(text));
        } else if (mayReachCiLog()) {
            String safe = SafeText.withoutCommands(text);
            print(safe);
            if (!safe.equals(text)) {
                warn("Text that the CI runner would obey was escaped. For the exact text, write to a file with -o.");
            }
        } else {
            print(text);
        }
    }

    private boolean mayReachCiLog() {
        return !(variable("GITHUB_ACTIONS") + variable("TF_BUILD") + variable("TEAMCITY_VERSION")).isEmpty()
                && !(rawOut instanceof FileOutputStream && Files.isRegularFile(Path.of("/dev/stdout")));
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Writes a new file, for commands that have no project yet. It never replaces one. */
    public void create(Path file, String text) {
        Disk disk = Disk.at(folder);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new MdsumException(disk.show(file) + " exists already, and is left as it is.");
        }
        try {
            disk.write(file, text);
        } catch (IOException e) {
            throw new MdsumException(e);
        }
    }

    /** Prints a diagnostic to standard error. */
    public void warn(String message) {
        err.print("mdsum: " + SafeText.line(message) + "\n");
    }

    public PrintStream err() {
        return err;
    }

    /** Text of several lines, with control characters made visible. */
    public static String escape(String text) {
        return SafeText.lines(text);
    }

    static String escapeLine(String line) {
        return SafeText.line(line);
    }

    private static MdsumException cannotWrite(IOException cause) {
        return new MdsumException("Cannot write to standard output: " + cause.getMessage() + ".", cause);
    }
}

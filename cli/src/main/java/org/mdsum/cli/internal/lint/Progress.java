package org.mdsum.cli.internal.lint;

import java.io.PrintStream;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.cli.internal.Terminal;

/** A line on standard error that counts finished work. It shows only on a terminal, and only once a run is long. */
public final class Progress implements AutoCloseable {
    public static final Progress NONE = new Progress(null, done -> "", 0);

    private static final long PATIENCE_NANOS = 700_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final @Nullable PrintStream screen;
    private final IntFunction<String> line;
    private long nextShowing;
    private int done;
    private boolean shown;

    Progress(@Nullable PrintStream screen, IntFunction<String> line, long patienceNanos) {
        this.screen = screen;
        this.line = line;
        this.nextShowing = System.nanoTime() + patienceNanos;
    }

    /** The function words the line for a number of finished steps. */
    public static Progress on(Terminal terminal, IntFunction<String> line) {
        boolean watched = terminal.screens().err() && !terminal.variable("TERM").equals("dumb");
        return watched ? new Progress(terminal.err(), line, PATIENCE_NANOS) : NONE;
    }

    public synchronized void advance() {
        if (screen != null) {
            done++;
            if (System.nanoTime() - nextShowing >= 0) {
                screen.print(ERASE_LINE + SafeText.line(line.apply(done)));
                nextShowing = System.nanoTime() + INTERVAL_NANOS;
                shown = true;
            }
        }
    }

    @Override
    public synchronized void close() {
        if (screen != null && shown) {
            screen.print(ERASE_LINE);
        }
    }
}

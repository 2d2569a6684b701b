package org.mdsum.testing;

import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Range;
import org.mdsum.rule.Message;

/** A message that a test expects: its exact text and, as far as given, its place. Immutable. */
public final class Finding {
    private final String message;
    private final @Nullable Range range;
    private final @Nullable Integer line;
    private final @Nullable String covered;

    private Finding(String message, @Nullable Range range, @Nullable Integer line, @Nullable String covered) {
        this.message = message;
        this.range = range;
        this.line = line;
        this.covered = covered;
    }

    /** Expects a message with exactly this text. */
    public static Finding of(String message) {
        return new Finding(message, null, null, null);
    }

    /** Also expects these offsets from the start of the text. */
    public Finding range(int start, int end) {
        return new Finding(message, new Range(start, end), line, covered);
    }

    /** Also expects it to start on a line, counted from 1, and to cover exactly this text. */
    public Finding on(int lineNumber, String text) {
        return new Finding(message, range, lineNumber, text);
    }

    static Finding exactly(Message found) {
        return new Finding(
                found.message(),
                found.span().range(),
                found.line(),
                found.span().raw());
    }

    boolean matches(Message found) {
        return message.equals(found.message())
                && (range == null || range.equals(found.span().range()))
                && (line == null || line == found.line())
                && (covered == null || covered.equals(found.span().raw()));
    }

    @Override
    public String toString() {
        return message
                + (range == null ? "" : " at [" + range.start() + ", " + range.end() + "]")
                + (line == null ? "" : " on line " + line + ": \"" + covered + "\"");
    }
}

package org.mdsum.ast;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The text of a file, without a byte-order mark. Lines end at LF, CRLF or CR. Safe to share between threads. */
public final class SourceText {
    private final String text;
    private volatile int @Nullable [] lineStarts;

    private SourceText(String text) {
        this.text = text;
    }

    /** Wraps a text, less its byte-order mark if it has one. */
    public static SourceText of(String text) {
        return new SourceText(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** The whole text. */
    public String text() {
        return text;
    }

    /** The span between two offsets. */
    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** The line and column of an offset, which may be the text's length. */
    public Position position(int offset) {
        Objects.checkIndex(offset, text.length() + 1);
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, offset);
        int index = found >= 0 ? found : -found - 2;
        return new Position(index + 1, offset - starts[index]);
    }

    /** The offset of a line and column. */
    public int offset(Position position) {
        return line(position.line()).start() + position.column();
    }

    /** The number of lines. A final line end is followed by an empty line, which counts. */
    public int lineCount() {
        return lineStarts().length;
    }

    /** A line, counted from 1, without its line end. */
    public Span line(int number) {
        int[] starts = lineStarts();
        int start = starts[Objects.checkIndex(number - 1, starts.length)];
        if (number == starts.length) {
            return span(start, text.length());
        }
        int next = starts[number];
        return span(start, next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
    }

    /** The text's first line end, or LF if it has none. A fix that adds lines should use it. */
    public String lineEnd() {
        return lineCount() == 1 ? "\n" : text.substring(line(1).end(), lineStarts()[1]);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = findLineStarts();
            lineStarts = starts;
        }
        return starts;
    }

    private int[] findLineStarts() {
        int[] starts = new int[16];
        int count = 1;
        int lineFeed = text.indexOf('\n');
        int carriageReturn = text.indexOf('\r');
        while (lineFeed >= 0 || carriageReturn >= 0) {
            boolean loneReturn = carriageReturn >= 0 && (lineFeed < 0 || carriageReturn < lineFeed - 1);
            int next = (loneReturn ? carriageReturn : lineFeed) + 1;
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = next;
            if (!loneReturn) {
                lineFeed = text.indexOf('\n', next);
            }
            if (carriageReturn >= 0 && carriageReturn < next) {
                carriageReturn = text.indexOf('\r', next);
            }
        }
        return Arrays.copyOf(starts, count);
    }
}

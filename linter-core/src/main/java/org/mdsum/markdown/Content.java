package org.mdsum.markdown;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.Arrays;
import java.util.List;
import org.mdsum.ast.Range;
import org.mdsum.ast.Span;

/** The text of a paragraph, heading or cell without the marks of its containers, and the way back to the source. */
final class Content {
    private static final int[] ONE_PIECE = {0};

    final Input input;
    final String text;

    /** Where each unbroken piece of the source starts in {@link #text}, and where in the source. */
    private final int[] starts;

    private final int[] sourceStarts;

    private Content(Input input, String text, int[] starts, int[] sourceStarts) {
        this.input = input;
        this.text = text;
        this.starts = starts;
        this.sourceStarts = sourceStarts;
    }

    static Content between(Input input, int start, int end) {
        return new Content(input, input.text.substring(start, end), ONE_PIECE, new int[] {start});
    }

    /** Joins a paragraph's lines. All but the first keep their indentation, and all but the last their line end. */
    static Content ofLines(Input input, List<BasedSequence> lines) {
        String source = input.text;
        int[] starts = new int[lines.size()];
        int[] sourceStarts = new int[lines.size()];
        StringBuilder joined = new StringBuilder();
        int piece = 0;
        sourceStarts[0] = lines.get(0).getStartOffset();
        int end = lines.get(0).getEndOffset();
        for (int i = 1; i < lines.size(); i++) {
            BasedSequence line = lines.get(i);
            int start = Lines.indentStart(source, line.getStartOffset(), Lines.padding(line));
            if (start != end) {
                joined.append(source.substring(sourceStarts[piece], end));
                piece++;
                starts[piece] = joined.length();
                sourceStarts[piece] = start;
            }
            end = line.getEndOffset();
        }
        end = Chars.skipLineEndBack(source, end);
        if (piece == 0) {
            return between(input, sourceStarts[0], end);
        }
        String text = joined.append(source.substring(sourceStarts[piece], end)).toString();
        return new Content(input, text, Arrays.copyOf(starts, piece + 1), Arrays.copyOf(sourceStarts, piece + 1));
    }

    int sourceOffset(int offset) {
        if (starts.length == 1) {
            return sourceStarts[0] + offset;
        }
        int found = Arrays.binarySearch(starts, offset);
        int piece = found >= 0 ? found : -found - 2;
        return sourceStarts[piece] + offset - starts[piece];
    }

    Span span(int start, int end) {
        return input.span(sourceOffset(start), sourceEnd(start, end));
    }

    Range range(int start, int end) {
        return new Range(sourceOffset(start), sourceEnd(start, end));
    }

    /** A stretch that ends with a line end stops before the marks that open the next line. */
    private int sourceEnd(int start, int end) {
        return start == end ? sourceOffset(start) : sourceOffset(end - 1) + 1;
    }
}

package org.mdsum.ast;

/**
 * A range together with the text that it lies in.
 *
 * @param source the whole text
 * @param start the first offset
 * @param end the offset after the last
 */
public record Span(SourceText source, int start, int end) {
    /** Rejects a span that reaches outside its text. */
    public Span {
        int length = source.text().length();
        if (start < 0 || end < start || end > length) {
            throw new IllegalArgumentException(
                    "The range [" + start + ", " + end + "] is not inside a text of length " + length);
        }
    }

    /** The offsets alone. */
    public Range range() {
        return new Range(start, end);
    }

    /** The lines and columns. */
    public Location loc() {
        return new Location(source.position(start), source.position(end));
    }

    /** The text of the span, as written. */
    public String raw() {
        return source.text().substring(start, end);
    }
}

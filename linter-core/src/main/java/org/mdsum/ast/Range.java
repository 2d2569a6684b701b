package org.mdsum.ast;

/**
 * A stretch of text, in UTF-16 units.
 *
 * @param start the first offset, from 0
 * @param end the offset after the last; equal to {@code start} for an empty range
 */
public record Range(int start, int end) {
    /** Rejects a negative start, and an end before the start. */
    public Range {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a range: [" + start + ", " + end + "]");
        }
    }

    /** Whether the other range lies wholly inside this one. */
    public boolean contains(Range other) {
        return start <= other.start && other.end <= end;
    }
}

package org.mdsum.sentence;

import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.Range;
import org.mdsum.ast.Span;
import org.mdsum.sentence.internal.Chars;

/** Text put together from pieces of a source, which knows where each of its characters came from. */
final class MappedText {
    /** How far to look for a character of a value in its source, past quote marks, indents and the like. */
    private static final int MAX_SKIP = 80;

    private static final int MAX_ENTITY = 34;

    private final StringBuilder text = new StringBuilder();

    /** The pieces, in the text and in the source. Two of equal length match character by character. */
    private final List<Range> pieces = new ArrayList<>();

    private final List<Range> origins = new ArrayList<>();

    int length() {
        return text.length();
    }

    /** Adds text that stands for a stretch of the source. */
    void append(String value, int sourceStart, int sourceEnd) {
        if (!value.isEmpty()) {
            pieces.add(new Range(text.length(), text.length() + value.length()));
            origins.add(new Range(sourceStart, sourceEnd));
            text.append(value);
        }
    }

    /** Adds a node's value, which differs from its source by escapes, entities and the marks around and within it. */
    void appendValue(String value, Span span, boolean decoded) {
        String source = span.source().text();
        int from = span.start();
        if (value.length() == span.end() - from && source.startsWith(value, from)) {
            append(value, from, span.end());
            return;
        }
        int done = 0;
        while (done < value.length()) {
            int same = 0;
            while (done + same < value.length()
                    && from + same < span.end()
                    && value.charAt(done + same) == source.charAt(from + same)
                    && !(decoded && encodedLength(source, from + same, span.end(), value, done + same) > 0)) {
                same++;
            }
            int encoded = decoded && same == 0 ? encodedLength(source, from, span.end(), value, done) : 0;
            int skipped = same + encoded == 0 ? distanceTo(value.charAt(done), source, from, span.end()) : 0;
            if (skipped == 0) {
                int taken = same > 0 ? same : Character.charCount(value.codePointAt(done));
                int end = Math.min(span.end(), from + (encoded > 0 ? encoded : taken));
                append(value.substring(done, done + taken), from, end);
                done += taken;
                from = end;
            }
            from += skipped;
        }
    }

    /** Where the character at an index starts in the source. */
    int sourceStart(int index) {
        int piece = Ranges.firstEndingAfter(pieces, index);
        return origins.get(piece).start()
                + (isVerbatim(piece) ? index - pieces.get(piece).start() : 0);
    }

    /** The source of a range of the text that is not empty. */
    Range source(Range range) {
        int last = Ranges.firstEndingAfter(pieces, range.end() - 1);
        int end = origins.get(last).end() - (isVerbatim(last) ? pieces.get(last).end() - range.end() : 0);
        return new Range(sourceStart(range.start()), end);
    }

    /** The index of the first character that comes from this offset of the source or a later one. */
    int indexOf(int sourceOffset) {
        int piece = Ranges.firstEndingAfter(origins, sourceOffset);
        if (piece == pieces.size()) {
            return text.length();
        }
        int into = isVerbatim(piece)
                ? Math.max(0, sourceOffset - origins.get(piece).start())
                : 0;
        return pieces.get(piece).start() + into;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private boolean isVerbatim(int piece) {
        Range inText = pieces.get(piece);
        Range inSource = origins.get(piece);
        return inText.end() - inText.start() == inSource.end() - inSource.start();
    }

    /** The length of the escape or entity at an offset that gave the value's character at an index; else 0. */
    private static int encodedLength(String source, int at, int end, String value, int index) {
        if (at + 1 >= end) {
            return 0;
        }
        char next = source.charAt(at + 1);
        if (source.charAt(at) == '\\') {
            return next == value.charAt(index) && !Chars.isLetterOrDigit(next) ? 2 : 0;
        }
        if (source.charAt(at) != '&') {
            return 0;
        }
        int close = at + 2;
        while (close < end && close - at < MAX_ENTITY && Chars.isLetterOrDigit(source.charAt(close))) {
            close++;
        }
        int length = close < end && source.charAt(close) == ';' ? close + 1 - at : 0;
        boolean leftAsWritten = value.regionMatches(index, source, at, length) && !source.startsWith("&amp;", at);
        return leftAsWritten ? 0 : length;
    }

    /** How many characters of the source the value leaves out before this one; 0 if it replaces the next. */
    private static int distanceTo(char wanted, String source, int from, int end) {
        for (int at = from; at < end; at++) {
            char c = source.charAt(at);
            boolean layout = Chars.isSpace(c) || c == '>';
            if (c == wanted || (at > from && (c == '&' || c == '\\'))) {
                return at - from;
            }
            if (!layout && at - from > MAX_SKIP) {
                break;
            }
            if (Chars.isLineEnd(c) && Chars.isSpace(wanted) && !source.startsWith("\r\n", at)) {
                return at - from;
            }
            if (!layout && !Chars.isLetterOrDigit(wanted) && wanted >= 0x80) {
                break;
            }
        }
        return 0;
    }
}

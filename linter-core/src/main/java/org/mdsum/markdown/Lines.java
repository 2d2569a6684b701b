package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;

/** Reads offsets and text from flexmark's view of lines. */
final class Lines {
    static final int TAB_STOP = 4;

    private Lines() {}

    /** Where the current line goes on, after the marks of its containers. */
    static int rest(ParserState state) {
        return state.getLine().getStartOffset() + state.getIndex();
    }

    static int firstNonSpace(ParserState state) {
        return state.getLine().getStartOffset() + state.getNextNonSpaceIndex();
    }

    /** Where the current line ends, before its line end. */
    static int end(ParserState state) {
        return state.getLine().getEndOffset();
    }

    /** How many spaces flexmark has put before a line, for indentation or for part of a tab. */
    static int padding(BasedSequence line) {
        return line.length() - (line.getEndOffset() - line.getStartOffset());
    }

    static int columnAfter(char c, int column) {
        return column + (c == '\t' ? TAB_STOP - column % TAB_STOP : 1);
    }

    /** Where an indentation of some columns starts, given the offset at which it ends. */
    static int indentStart(String text, int end, int columns) {
        if (columns == 0) {
            return end;
        }
        int start = end;
        while (!Chars.endsLine(Chars.at(text, start - 1))) {
            start--;
        }
        int endColumn = 0;
        for (int at = start; at < end; at++) {
            endColumn = columnAfter(text.charAt(at), endColumn);
        }
        for (int column = 0; column < endColumn - columns; start++) {
            column = columnAfter(text.charAt(start), column);
        }
        return start;
    }

    /** The text of lines, without the last line end. What a container left of a tab becomes spaces. */
    static String join(String text, List<BasedSequence> lines) {
        StringBuilder joined = new StringBuilder();
        int runStart = 0;
        int runEnd = 0;
        for (BasedSequence line : lines) {
            int start = line.getStartOffset();
            int end = line.getEndOffset();
            int padding = padding(line);
            if (start != runEnd || padding > 0) {
                joined.append(text.substring(runStart, runEnd)).append(" ".repeat(padding));
                runStart = start;
            }
            runEnd = end;
        }
        String last = text.substring(runStart, Math.max(runStart, Chars.skipLineEndBack(text, runEnd)));
        return joined.isEmpty() ? last : joined.append(last).toString();
    }
}

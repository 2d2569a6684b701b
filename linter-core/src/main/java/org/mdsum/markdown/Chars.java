package org.mdsum.markdown;

/** Classes of characters, and steps over them. A step never leaves the text. */
final class Chars {
    /** What {@link #at} gives outside the text. {@link Input#text} has no NUL of its own. */
    static final char NONE = '\0';

    private Chars() {}

    static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : NONE;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == NONE;
    }

    static boolean endsWord(char c) {
        return isSpace(c) || endsLine(c);
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetterOrDigit(char c) {
        return isLetter(c) || isDigit(c);
    }

    static boolean isAsciiPunctuation(char c) {
        return c > ' ' && c < 127 && !isLetterOrDigit(c);
    }

    static boolean isUnicodeSpace(char c) {
        return c < 128 ? endsWord(c) || c == '\f' : Character.isSpaceChar(c);
    }

    /** Symbols outside ASCII do not count, as on GitHub: emphasis around an emoji closes in mid-word. */
    static boolean isUnicodePunctuation(char c) {
        if (c < 128) {
            return isAsciiPunctuation(c);
        }
        return switch (Character.getType(c)) {
            case Character.CONNECTOR_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> true;
            default -> false;
        };
    }

    static boolean isEscape(String text, int index) {
        return text.charAt(index) == '\\' && isAsciiPunctuation(at(text, index + 1));
    }

    static int skipRun(String text, int from, char repeated) {
        int index = from;
        while (index < text.length() && text.charAt(index) == repeated) {
            index++;
        }
        return index;
    }

    static int skipSpaces(String text, int from) {
        int index = from;
        while (isSpace(at(text, index))) {
            index++;
        }
        return index;
    }

    /** Steps back over spaces and tabs, no further than {@code floor}. */
    static int skipSpacesBack(String text, int from, int floor) {
        int index = from;
        while (index > floor && isSpace(text.charAt(index - 1))) {
            index--;
        }
        return index;
    }

    /** Steps over spaces and tabs with at most one line end among them. */
    static int skipWhitespace(String text, int from) {
        return skipSpaces(text, skipLineEnd(text, skipSpaces(text, from)));
    }

    /** Steps over the line end at an offset, if there is one. */
    static int skipLineEnd(String text, int from) {
        char c = at(text, from);
        if (c == '\r' && at(text, from + 1) == '\n') {
            return from + 2;
        }
        return isLineEnd(c) ? from + 1 : from;
    }

    /** Steps back over the line end before an offset, if there is one. */
    static int skipLineEndBack(String text, int from) {
        char c = at(text, from - 1);
        if (c == '\n' && at(text, from - 2) == '\r') {
            return from - 2;
        }
        return isLineEnd(c) ? from - 1 : from;
    }

    static int endOfLine(String text, int from) {
        int index = from;
        while (!endsLine(at(text, index))) {
            index++;
        }
        return index;
    }

    static boolean isBlankToEndOfLine(String text, int from) {
        return endsLine(at(text, skipSpaces(text, from)));
    }
}

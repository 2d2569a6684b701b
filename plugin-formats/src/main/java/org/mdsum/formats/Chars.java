package org.mdsum.formats;

import java.util.Set;

/** Classes of characters, and steps over them. A step never leaves the text. */
final class Chars {
    private Chars() {}

    /** The character at an index; NUL outside the text. */
    static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    static boolean isOneOf(char c, String characters) {
        return characters.indexOf(c) >= 0;
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    static boolean isWhite(char c) {
        return c == ' ' || c == '\t' || c == '\f' || isLineEnd(c);
    }

    static boolean isAsciiLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static int skip(String text, int from, String characters) {
        int at = from;
        while (isOneOf(at(text, at), characters)) {
            at++;
        }
        return at;
    }

    /** Steps over spaces and tabs. */
    static int skipSpaces(String text, int from) {
        return skip(text, from, " \t");
    }

    /** Steps over white space, line ends too. */
    static int skipWhite(String text, int from) {
        return skip(text, from, " \t\f\r\n");
    }

    static int skipLetters(String text, int from) {
        int at = from;
        while (isAsciiLetter(at(text, at))) {
            at++;
        }
        return at;
    }

    static int endOfLine(String text, int from) {
        int at = from;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static boolean endsLine(String text, int index) {
        return index >= text.length() || isLineEnd(text.charAt(index));
    }

    /** Whether a line ends at an index, and the next one is blank. */
    static boolean isBeforeBlankLine(String text, int index) {
        return isLineEnd(at(text, index))
                && endsLine(text, skipSpaces(text, index + (text.startsWith("\r\n", index) ? 2 : 1)));
    }

    /** The words of a list in which spaces part them. */
    static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}

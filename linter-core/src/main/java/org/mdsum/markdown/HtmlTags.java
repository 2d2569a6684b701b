package org.mdsum.markdown;

import org.jspecify.annotations.Nullable;

/** The syntax of raw HTML, for blocks and inline content alike. */
final class HtmlTags {
    private HtmlTags() {}

    /** What closes the comment, instruction, CDATA section or declaration at an offset, or null if there is none. */
    static @Nullable String closerOfNonElement(String text, int start) {
        char second = Chars.at(text, start + 1);
        if (second != '!') {
            return second == '?' ? "?>" : null;
        }
        if (text.startsWith("--", start + 2)) {
            return "-->";
        }
        if (text.startsWith("[CDATA[", start + 2)) {
            return "]]>";
        }
        return Chars.isLetter(Chars.at(text, start + 2)) ? ">" : null;
    }

    /** The offset after the start or end tag at an offset, or -1 if there is none. */
    static int endOfTag(String text, int start) {
        boolean endTag = Chars.at(text, start + 1) == '/';
        int nameStart = start + (endTag ? 2 : 1);
        int nameEnd = skipName(text, nameStart);
        if (nameEnd == nameStart) {
            return -1;
        }
        int at = Chars.skipWhitespace(text, endTag ? nameEnd : skipAttributes(text, nameEnd));
        if (!endTag && Chars.at(text, at) == '/') {
            at++;
        }
        return Chars.at(text, at) == '>' ? at + 1 : -1;
    }

    static int skipName(String text, int start) {
        int at = start;
        if (Chars.isLetter(Chars.at(text, at))) {
            while (Chars.isLetterOrDigit(Chars.at(text, at)) || Chars.at(text, at) == '-') {
                at++;
            }
        }
        return at;
    }

    private static int skipAttributes(String text, int start) {
        int end = start;
        while (true) {
            int name = Chars.skipWhitespace(text, end);
            int next = name > end ? endOfAttribute(text, name) : -1;
            if (next < 0) {
                return end;
            }
            end = next;
        }
    }

    private static int endOfAttribute(String text, int start) {
        char first = Chars.at(text, start);
        if (!Chars.isLetter(first) && first != '_' && first != ':') {
            return -1;
        }
        int nameEnd = start + 1;
        while (isAttributeNamePart(Chars.at(text, nameEnd))) {
            nameEnd++;
        }
        int equals = Chars.skipWhitespace(text, nameEnd);
        return Chars.at(text, equals) == '=' ? endOfValue(text, Chars.skipWhitespace(text, equals + 1)) : nameEnd;
    }

    private static boolean isAttributeNamePart(char c) {
        return Chars.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.' || c == ':';
    }

    private static int endOfValue(String text, int start) {
        char quote = Chars.at(text, start);
        if (quote == '"' || quote == '\'') {
            int closing = text.indexOf(quote, start + 1);
            return closing < 0 ? -1 : closing + 1;
        }
        int at = start;
        while (!Chars.endsWord(Chars.at(text, at)) && "\"'=<>`".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at > start ? at : -1;
    }
}

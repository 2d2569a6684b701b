package org.mdsum.markdown;

import java.util.Locale;
import org.mdsum.ast.Label;

/** The labels in square brackets that tie references to their definitions. */
final class Labels {
    static final int MAX_LENGTH = 999;

    private Labels() {}

    /** The offset of the bracket that closes a label whose text starts at an offset, or -1 if there is no label. */
    static int closingBracket(String text, int start) {
        int limit = Math.min(text.length(), start + MAX_LENGTH + 1);
        boolean blank = true;
        for (int at = start; at < limit; at += Chars.isEscape(text, at) ? 2 : 1) {
            char c = text.charAt(at);
            if (c == '[' || c == ']') {
                return c == ']' && !blank ? at : -1;
            }
            blank &= Chars.endsWord(c);
        }
        return -1;
    }

    static Label read(String text, int start, int end) {
        return new Label(Escapes.decode(text, start, end), identifier(text, start, end));
    }

    /** The label with its case folded, trimmed, and with one space for each run of white space. */
    static String identifier(String text, int start, int end) {
        StringBuilder words = new StringBuilder(end - start);
        boolean ascii = true;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (Chars.endsWord(c)) {
                continue;
            }
            if (!words.isEmpty() && Chars.endsWord(text.charAt(at - 1))) {
                words.append(' ');
            }
            words.append(c);
            ascii &= c < 128;
        }
        String lower = words.toString().toLowerCase(Locale.ROOT);
        // The round trip folds letters such as the sharp s, whose upper case is longer.
        return ascii ? lower : lower.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}

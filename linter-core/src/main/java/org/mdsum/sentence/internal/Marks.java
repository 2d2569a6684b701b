package org.mdsum.sentence.internal;

/** The punctuation that means the same in every language. */
public final class Marks {
    static final String OPENING_BRACKETS = "([{（［｛【〔〖";
    static final String CLOSING_BRACKETS = ")]}）］｝】〕〗";

    /** Whatever some language quotes with. A language's data says which of them pair up. */
    static final String QUOTES = "\"'`“”„‟‘’‚«»‹›「」『』《》〈〉｢｣〝〞〟＂";

    /** Marks that go on with a sentence, so that none can start with them. */
    static final String PAUSES = ",;:，；：、،؛\u037E";

    /** Stops that no abbreviation uses, and that need no space after them. */
    private static final String FIRM_STOPS = "。｡！？؟۔।॥።፧፨။։។៕།༎෴᙮᠃᠉᱾᱿܀܁";

    private static final String OTHER_STOPS = ".!?…．‼⁇⁈⁉‽";

    /** Stops in some languages, and pauses in the others. */
    private static final String LOCAL_STOPS = ";:\u037E|";

    private static final boolean[] SIGNIFICANT = significant();

    private Marks() {}

    /** Whether the character ends sentences in every language. */
    public static boolean isStop(char c) {
        return c < 0x80 ? c == '.' || c == '!' || c == '?' : isOneOf(c, OTHER_STOPS) || isFirmStop(c);
    }

    static boolean isFirmStop(char c) {
        return c >= 0x80 && isOneOf(c, FIRM_STOPS);
    }

    public static boolean isLocalStop(char c) {
        return c != '.' && isOneOf(c, LOCAL_STOPS);
    }

    /** Whether the scanner has to look at the character. */
    static boolean isSignificant(char c) {
        return SIGNIFICANT[c];
    }

    private static boolean isOneOf(char c, String marks) {
        return SIGNIFICANT[c] && Chars.isOneOf(c, marks);
    }

    private static boolean[] significant() {
        boolean[] table = new boolean[Character.MAX_VALUE + 1];
        String marks = OPENING_BRACKETS + CLOSING_BRACKETS + QUOTES + FIRM_STOPS + OTHER_STOPS + LOCAL_STOPS;
        marks += "\n\r" + Chars.PARAGRAPH_END;
        for (int i = 0; i < marks.length(); i++) {
            char c = marks.charAt(i);
            table[c] = true;
        }
        return table;
    }
}

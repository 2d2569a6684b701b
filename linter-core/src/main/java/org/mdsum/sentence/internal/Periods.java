package org.mdsum.sentence.internal;

/** Tells a full stop from the dot of an abbreviation, an initial or an ordinal. */
final class Periods {
    /** An unlisted word of at most this many letters may well be an abbreviation. */
    private static final int SHORT_WORD = 6;

    /** The parts of an abbreviation that is written with spaces, such as "i. d. R.", are this short and this few. */
    private static final int SHORT_PART = 3;

    private final Text text;
    private final Language language;

    Periods(Text text, Language language) {
        this.text = text;
        this.language = language;
    }

    /** Whether the dot between two words ends a sentence. */
    boolean endsSentence(Word word, Word next, SentenceStart sentence) {
        if (language.forScript(Script.of(next.first())).hasPause('.')
                && (word.script() != Script.LATIN || !next.isCapitalised())) {
            return false;
        }
        if (word.isNumber()) {
            return !isOrdinal(word, next, sentence) && mayStartAfter(word, next);
        }
        int roles = rolesOf(word);
        if (Role.AFTER_NUMBER.in(roles) && Chars.isDigit(word.previous(text).last())) {
            return startsAfterTrailing(next);
        }
        if (Role.LEADING.in(roles) || (Role.BEFORE_NUMBER.in(roles) && isReference(next))) {
            return false;
        }
        if (Role.TRAILING.in(roles)) {
            return startsAfterTrailing(next);
        }
        if (Role.ABBREVIATION.in(roles) || word.isInitialism()) {
            return isStarter(next) || (isTitle(next) && !isOpeningPhrase(word, sentence));
        }
        if (word.isSingleLetter() && (word.isCapitalised() || word.isLowerCase())) {
            return endsAfterLetter(word, next);
        }
        if (word.isRomanNumeral() && language.hasDottedOrdinals()) {
            return isStarter(next);
        }
        return mayStartAfter(word, next);
    }

    /** Whether a word is capitalised for no other reason than that a sentence starts with it. */
    boolean isStarter(Word word) {
        return !word.isLowerCase()
                && !isInitial(word)
                && Role.STARTER.in(language.roles(word.head(), Script.of(word.first())));
    }

    /** Whether a word is written in lower case even at the start of a sentence. */
    boolean keepsLowerCase(Word word) {
        return word.isIdentifier() || Role.LOWER_CASE_NAME.in(language.roles(word.head()));
    }

    private boolean mayStartAfter(Word word, Word next) {
        if (!next.isLowerCase() || keepsLowerCase(next)) {
            return true;
        }
        Script script = Script.of(next.first());
        if (word.isEmpty() || word.isNumber()) {
            return false;
        }
        return word.text().length() > SHORT_WORD
                || word.script() != script
                || language.forScript(script).allowsLowerCaseStarts();
    }

    private boolean startsAfterTrailing(Word next) {
        return next.isCapitalised() || isStarter(next);
    }

    private boolean endsAfterLetter(Word letter, Word next) {
        if (isInitial(next)) {
            return false;
        }
        if (isStarter(next) || (!next.isCapitalised() && keepsLowerCase(next) && !Chars.isDigit(next.first()))) {
            return true;
        }
        Word before = letter.previous(text);
        return next.isCapitalised()
                && (letter.isLowerCase() || Role.LABEL.in(language.roles(before.text(), before.script())));
    }

    private boolean isOrdinal(Word number, Word next, SentenceStart sentence) {
        if (number.start() == sentence.firstWord()) {
            return true;
        }
        if (!language.hasDottedOrdinals() || isStarter(next) || !isOrdinalSized(number.text())) {
            return false;
        }
        return Chars.isDigit(next.first())
                || next.isLowerCase()
                || Role.AFTER_ORDINAL.in(language.roles(next.head()))
                || Role.BEFORE_ORDINAL.in(language.roles(number.previous(text).text()));
    }

    /** Up to three digits, also as the end of a range or in a date without its year; not a year or a version. */
    private static boolean isOrdinalSized(String number) {
        int digits = 0;
        int dots = 0;
        for (int i = 0; i < number.length(); i++) {
            digits = Chars.isDigit(number.charAt(i)) ? digits + 1 : 0;
            dots += number.charAt(i) == '.' ? 1 : 0;
        }
        return digits <= 3 && dots <= 1;
    }

    /** What follows "No." or "Fig.": 3, A1, IV, B, or inline code. */
    private static boolean isReference(Word word) {
        return Chars.isDigit(word.first())
                || Chars.isDigit(word.last())
                || Chars.isOpaque(word.first())
                || (word.isRomanNumeral() && word.text().length() > 1);
    }

    private boolean isInitial(Word word) {
        return word.isSingleLetter() && text.at(word.end()) == '.';
    }

    private boolean isTitle(Word word) {
        return word.isCapitalised()
                && word.text().length() > 1
                && text.at(word.end()) == '.'
                && Role.LEADING.in(language.roles(word.text()));
    }

    /** "At 5 a.m." and "In the U.S." are too short to be sentences. */
    private boolean isOpeningPhrase(Word last, SentenceStart sentence) {
        return last.previous(text).previous(text).start() <= sentence.firstWord();
    }

    /** The roles of the longest listed abbreviation that ends with a word. */
    private int rolesOf(Word word) {
        int roles = language.roles(word.text(), word.script());
        if (roles == 0
                && word.tail().length() < word.text().length()
                && word.tail().length() > 1) {
            roles = language.roles(word.tail(), word.script());
        }
        String joined = word.text();
        Word part = word;
        for (int parts = 1; parts < SHORT_PART; parts++) {
            long dot = text.skipSpaceBack(part.start()) - 1;
            if (text.at(dot) != '.' || text.skipGap(dot + 1) < part.start()) {
                break;
            }
            part = Word.endingAt(text, dot);
            joined = part.text() + "." + joined;
            int joinedRoles = language.roles(joined, word.script());
            roles = joinedRoles == 0 ? roles : joinedRoles;
        }
        return roles;
    }
}

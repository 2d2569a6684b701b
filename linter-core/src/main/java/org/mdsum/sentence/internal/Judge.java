package org.mdsum.sentence.internal;

import static java.util.Objects.requireNonNull;

import org.mdsum.sentence.internal.Enclosures.Opening;

/** Decides whether a sentence ends at an {@link Ending}. In doubt it does not. */
final class Judge {
    /** The longest continuation, in characters, of a language that puts no space after it. */
    private static final int MAX_PARTICLE = 4;

    private final Text text;
    private final Language language;
    private final Periods periods;

    Judge(Text text, Language language) {
        this.text = text;
        this.language = language;
        this.periods = new Periods(text, language);
    }

    /** Whether the mark at a position is a stop, here. */
    boolean isStop(long position) {
        char mark = text.at(position);
        if (Marks.isLocalStop(mark)) {
            return text.isBlank(position + 1) && isLocalStop(position);
        }
        // The wide period is also the decimal point of wide digits.
        boolean inNumber = mark == '．' && Chars.isDigit(text.at(position - 1)) && Chars.isDigit(text.at(position + 1));
        return Marks.isStop(mark) && !inNumber;
    }

    /** Whether the sentence ends, given the position of the next letter or digit. */
    boolean endsSentence(Ending ending, long nextWord, SentenceStart sentence) {
        long following = text.skipGap(ending.end());
        if (goesOn(following) || (following == ending.end() && !needsNoSpace(ending))) {
            return false;
        }
        Word next = Word.startingAt(text, nextWord);
        if (isContinuation(ending, next, nextWord) || (ending.closesInnerPart() && !endsWithInnerPart(ending, next))) {
            return false;
        }
        boolean setOff = ending.quoted() || Chars.isDash(text.at(following));
        if (setOff && next.isLowerCase() && (ending.closesInnerPart() || !periods.keepsLowerCase(next))) {
            return false;
        }
        Word word = Word.endingAt(text, ending.start());
        return switch (ending.kind()) {
            case FIRM -> true;
            case TONE -> endsAfterTone(ending, word, next);
            case ELLIPSIS -> endsAfterEllipsis(ending, next);
            case PERIOD ->
                (Marks.isStop(text.at(following)) && text.at(following + 1) == '.')
                        || periods.endsSentence(word, next, sentence);
        };
    }

    private boolean isLocalStop(long position) {
        char mark = text.at(position);
        Word word = Word.endingAt(text, text.skipSpaceBack(position));
        return language.hasStop(mark)
                || (word.script() != Script.LATIN
                        && word.text().length() > 1
                        && language.forScript(word.script()).hasStop(mark));
    }

    /** Whether the text goes on with a mark that no sentence starts with. */
    private boolean goesOn(long position) {
        char c = text.at(position);
        boolean prefix = Chars.startsWord(text.at(position + 1)) && c < 0x80 && c != ',';
        return !prefix && (Chars.isOneOf(c, Marks.PAUSES) || (Marks.isStop(c) && c != '.' && c != '…'));
    }

    private boolean needsNoSpace(Ending ending) {
        char before = text.at(ending.start() - 1);
        char after = text.at(ending.end());
        if (Marks.isStop(after)) {
            return false;
        }
        return switch (ending.kind()) {
            case FIRM -> text.at(ending.start()) != '．' || Chars.isUnspaced(before) || Chars.isUnspaced(after);
            case TONE -> (Chars.isUnspaced(before) || Chars.isUnspaced(after)) && !isInUrl(ending.start());
            case ELLIPSIS -> false;
            case PERIOD -> isMissingSpace(ending, before, after) && !isInUrl(ending.start());
        };
    }

    /** Names with dots in them are written in Latin letters. In other scripts, the writer left a space out. */
    private boolean isMissingSpace(Ending ending, char before, char after) {
        if (Chars.isUnspaced(before)) {
            return Chars.isUnspaced(after);
        }
        if (!Chars.isUpper(after)) {
            return false;
        }
        Word word = Word.endingAt(text, ending.start());
        return word.script() != Script.LATIN
                && Chars.isLower(word.last())
                && word.text().length() > 3;
    }

    private boolean isInUrl(long position) {
        for (long i = position - 1; position - i < 256 && !text.isBlank(i) && !Marks.isFirmStop(text.at(i)); i--) {
            if (text.at(i) == '/' && text.at(i - 1) == '/') {
                return true;
            }
        }
        return false;
    }

    private boolean isContinuation(Ending ending, Word next, long nextWord) {
        if (!ending.quoted() && ending.kind() == Ending.Kind.PERIOD) {
            return false;
        }
        if (!Chars.isUnspaced(text.at(nextWord))) {
            return !next.isCapitalised()
                    && ending.quoted()
                    && Role.CONTINUATION.in(language.roles(next.text(), next.script()));
        }
        if (!ending.quoted() && Chars.isOneOf(text.at(ending.start()), "。｡．")) {
            return false;
        }
        // The longest listed word wins, so that a starter can begin with a continuation.
        long end = nextWord;
        while (end - nextWord < 2 * MAX_PARTICLE && Chars.isUnspaced(text.at(end))) {
            end++;
        }
        String ahead = Word.compose(text.slice(nextWord, end));
        for (int length = Math.min(MAX_PARTICLE, ahead.length()); length > 0; length--) {
            int roles = language.roles(ahead.substring(0, length), Script.of(ahead.charAt(0)));
            if (roles != 0) {
                return Role.CONTINUATION.in(roles);
            }
        }
        return false;
    }

    /** Whether the stop of a quotation or bracket in mid-sentence can also serve the sentence around it. */
    private boolean endsWithInnerPart(Ending ending, Word next) {
        Opening part = requireNonNull(ending.closed());
        if (periods.isStarter(next)) {
            return true;
        }
        if (part.isBracket()) {
            return false;
        }
        return part.introduced()
                || ending.kind() == Ending.Kind.PERIOD
                || (ending.kind() == Ending.Kind.TONE && next.isCapitalised());
    }

    private boolean endsAfterTone(Ending ending, Word word, Word next) {
        char mark = text.at(ending.start());
        boolean single = ending.stopsEnd() == ending.start() + 1;
        if (mark == '!' && single && Role.EXCLAIMED_NAME.in(language.roles(word.text()))) {
            return periods.isStarter(next);
        }
        if (!next.isLowerCase() || periods.keepsLowerCase(next)) {
            return true;
        }
        // Before a small letter, a mark that stands alone is being talked about, and "word!" may be a name.
        return !text.isBlank(ending.start() - 1) && (mark == '?' || (mark == '!' && !single));
    }

    private boolean endsAfterEllipsis(Ending ending, Word next) {
        if (Chars.isOneOf(text.at(ending.start() - 1), Marks.OPENING_BRACKETS)) {
            return false;
        }
        // English "I" is a capital anywhere.
        return next.isCapitalised() ? !next.head().equals("I") : periods.isStarter(next);
    }
}

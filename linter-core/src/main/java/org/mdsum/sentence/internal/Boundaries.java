package org.mdsum.sentence.internal;

import java.util.ArrayList;
import java.util.List;

/** The sentence starts that are not final yet, because a quotation or bracket around them may still close. */
final class Boundaries {
    private final SentenceSink sink;
    private final List<SentenceStart> pending = new ArrayList<>();
    private long settled;

    Boundaries(SentenceSink sink) {
        this.sink = sink;
    }

    void add(SentenceStart start) {
        pending.add(start);
    }

    SentenceStart current() {
        return pending.get(pending.size() - 1);
    }

    /** The number of the current sentence. */
    long number() {
        return settled + pending.size() - 1;
    }

    /** Makes all that follows a sentence part of it. */
    void mergeInto(long number) {
        while (number() > number) {
            pending.remove(pending.size() - 1);
        }
    }

    /** Hands on the sentences before the one with this number. */
    void settleBefore(long number) {
        for (; settled < number; settled++) {
            SentenceStart start = pending.remove(0);
            sink.sentence(start.position(), pending.get(0).previousEnd());
        }
    }

    /** Hands on every sentence, as the paragraph is over. */
    void finish(long end) {
        settleBefore(number());
        sink.sentence(pending.remove(0).position(), end);
        settled++;
    }
}

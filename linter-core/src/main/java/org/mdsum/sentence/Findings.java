package org.mdsum.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mdsum.ast.Range;
import org.mdsum.sentence.internal.Language;
import org.mdsum.sentence.internal.SentenceScanner;
import org.mdsum.sentence.internal.SentenceSink;

/** Collects what the scanner finds in one string. */
final class Findings implements SentenceSink {
    private final List<Range> sentences = new ArrayList<>();
    private final List<Range> pairs = new ArrayList<>();

    private Findings() {}

    static Findings in(char[] text, Language language) {
        Findings findings = new Findings();
        SentenceScanner.scan(text, language, findings);
        return findings;
    }

    @Override
    public void sentence(long start, long end) {
        sentences.add(new Range((int) start, (int) end));
    }

    @Override
    public void pair(long opening, long closing) {
        pairs.add(new Range((int) opening, (int) closing + 1));
    }

    List<Range> sentences() {
        return Collections.unmodifiableList(sentences);
    }

    /** Each quotation and bracket, with its marks. */
    List<Range> pairs() {
        return pairs;
    }
}

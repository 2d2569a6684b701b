package org.mdsum.benchmarks;

import java.text.BreakIterator;
import java.util.Locale;
import org.mdsum.sentence.SentenceSplitter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The splitter's throughput in megabytes a second, beside the JDK's {@link BreakIterator}, under JMH. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SplitterBenchmark {
    private static final int CHARACTERS = 1_000_000;
    private static final String PARAGRAPH =
            "Dr. Okafor moved the backup to 2.30 a.m. on Sundays, i.e. outside office hours."
                    + " Does the old job still run? It does (see Fig. 4), but only until v3.1.0 ships."
                    + " \"Keep both for a month,\" she said, and the logs at https://example.org/ops.html agree.\n\n";

    private final String text = PARAGRAPH.repeat(CHARACTERS / PARAGRAPH.length());
    private final SentenceSplitter splitter = SentenceSplitter.forLanguage("en");

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(SplitterBenchmark.class.getName())
                        .build())
                .run();
    }

    @Benchmark
    public int mdsum() {
        return splitter.split(text).size();
    }

    @Benchmark
    public int breakIterator() {
        BreakIterator sentences = BreakIterator.getSentenceInstance(Locale.ENGLISH);
        sentences.setText(text);
        int count = 0;
        while (sentences.next() != BreakIterator.DONE) {
            count++;
        }
        return count;
    }
}

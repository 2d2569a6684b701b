package org.mdsum.sentence.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.mdsum.sentence.SentenceSplitter;

class SentenceStreamTest {
    private static final SentenceSplitter ENGLISH = SentenceSplitter.forLanguage("en");

    @Test
    void handsOnSentencesLongBeforeAnEndlessParagraphEnds() throws IOException {
        String sentence = "It (still works. ";
        StringReader in = new StringReader(sentence.repeat(100_000));
        AtomicLong seen = new AtomicLong();

        // Taking the rest away at the first sentence shows how much had been read by then.
        SentenceStream.forEach(ENGLISH, in, ignored -> {
            seen.incrementAndGet();
            drain(in);
        });

        assertThat(seen.get()).isBetween(1L, 5_000L);
    }

    @Test
    void keepsASentenceThatIsLongerThanItsWindow() throws IOException {
        String sentence = "It goes " + "on and ".repeat(50_000) + "ends.";
        List<String> sentences = new ArrayList<>();

        SentenceStream.forEach(ENGLISH, new StringReader("One. " + sentence + " Two."), sentences::add);

        assertThat(sentences).containsExactly("One.", sentence, "Two.");
    }

    @Test
    void usesTheAddedAbbreviations() throws IOException {
        assertThat(SentenceStream.count(ENGLISH.withAbbreviations(List.of("Xyz")), new StringReader("Ask Xyz. Smith.")))
                .isOne();
    }

    @Test
    void passesOnAFailureToRead() {
        StringReader closed = new StringReader("One.");
        closed.close();

        assertThatThrownBy(() -> SentenceStream.count(ENGLISH, closed)).isInstanceOf(IOException.class);
    }

    private static void drain(Reader in) {
        try {
            in.transferTo(Writer.nullWriter());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

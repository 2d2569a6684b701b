package org.mdsum.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SentencesTest {
    private final Mdsum mdsum;

    SentencesTest(@TempDir Path folder) {
        mdsum = new Mdsum(folder);
    }

    @Test
    void printsOneSentenceALineOrTheirNumber() {
        mdsum.withInput("It is\r\n  wrapped. It ends\n\nhere");
        assertThat(mdsum.run("sentences").out()).isEqualTo("It is wrapped.\nIt ends\nhere\n");
        assertThat(mdsum.run("sentences", "--count").out()).isEqualTo("3\n");
    }

    @Test
    void answersJsonLinesInALanguage() {
        assertThat(mdsum.withInput("{\"text\": \"Am 3. Mai. Gut.\"}\n\n{\"text\": \"\"}")
                        .run("sentences", "--jsonl", "--language", "de")
                        .out())
                .isEqualTo(
                        "{\"sentences\":[\"Am 3. Mai.\",\"Gut.\"],\"ranges\":[[0,10],[11,15]]}\n{\"sentences\":[],\"ranges\":[]}\n");
        assertThat(mdsum.withInput("{\"text\": \"\"}\n{}")
                        .run("sentences", "--jsonl")
                        .failure())
                .contains("standard input: line 2 has no \"text\"");
    }

    @Test
    void decodesAcrossItsBuffersAndNamesTheLineOfABadByte() {
        String text = "Déjà vu 🎉 again.\r\n".repeat(20_000);
        assertThat(mdsum.write("wide.txt", text.getBytes(StandardCharsets.UTF_16))
                        .run("sentences", "wide.txt")
                        .out())
                .isEqualTo(text.replace("\r", ""));
        byte[] bytes = text.getBytes(UTF_8);
        bytes[bytes.length - 4] = (byte) 0xE9;
        assertThat(mdsum.write("bad.txt", bytes)
                        .run("sentences", "--count", "bad.txt")
                        .failure())
                .contains("bad.txt: line 20000 ", "--encoding");
    }
}

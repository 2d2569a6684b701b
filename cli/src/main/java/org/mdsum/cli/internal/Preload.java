package org.mdsum.cli.internal;

import java.nio.file.Path;
import org.mdsum.ast.Document;
import org.mdsum.ast.SourceText;
import org.mdsum.internal.io.Disk;
import org.mdsum.markdown.MarkdownProcessor;
import org.mdsum.rule.Options;
import org.mdsum.sentence.SentenceSplitter;

/**
 * Sets up the Markdown parser and the sentence splitter on another core while the config is read, by running them on a
 * sample. Each of the two jobs is about a fifth of a run on one file.
 */
public final class Preload implements Runnable {
    private static final String SAMPLE = """
            # A title

            Dr. Lee’s *café* opens at 9 a.m. (see Fig. 2). “Is it `open`?” Ask
            [a friend](b.md), or [the map][map].

            [map]: map.png

            - An item, with ![an icon](icon.png)

            > A quotation.

            <img src="photo.png">

            ```sh
            echo
            ```
            """;

    private Preload() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new Preload(), "mdsum-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        try {
            Path nowhere = Path.of("");
            Document document = new MarkdownProcessor()
                    .render(SourceText.of(SAMPLE), Options.defaults(), nowhere, Disk.at(nowhere));
            SentenceSplitter.forLanguage("en").prose(document);
        } catch (RuntimeException | Error e) {
            // A command that needs them fails in its own thread, where the failure is reported.
        }
    }
}

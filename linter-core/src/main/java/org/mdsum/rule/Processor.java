package org.mdsum.rule;

import java.util.List;
import org.mdsum.ast.Document;
import org.mdsum.ast.SourceText;

/** Turns the text of one file format into a tree. */
public interface Processor extends Configurable {
    /** The extensions that it takes by default, in lower case and with their dot. */
    List<String> extensions();

    /**
     * Parses a text. Every node's span must lie in {@code source}.
     *
     * @throws ParseException if no useful tree can be built
     */
    Document parse(SourceText source, Options options);
}

package org.mdsum.kernel;

import java.util.List;
import org.mdsum.rule.Message;

/**
 * What fixing did to one text.
 *
 * @param filePath the file's absolute path, or the name given for standard input
 * @param input the text before, without a byte-order mark
 * @param output the text after
 * @param applied the messages whose fix was made, each placed in the text as its pass saw it
 * @param remaining the messages on the output
 */
public record FixResult(String filePath, String input, String output, List<Message> applied, List<Message> remaining) {
    /** Copies the lists. */
    public FixResult {
        applied = List.copyOf(applied);
        remaining = List.copyOf(remaining);
    }
}

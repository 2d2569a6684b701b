package org.mdsum.rule;

import java.util.List;

/**
 * What was found in one file.
 *
 * @param filePath the file's absolute path, the name given for standard input, or a page's URL
 * @param messages the problems, by position
 */
public record LintResult(String filePath, List<Message> messages) {
    /** Copies the messages. */
    public LintResult {
        messages = List.copyOf(messages);
    }
}

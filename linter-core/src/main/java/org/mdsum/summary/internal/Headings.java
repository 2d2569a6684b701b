package org.mdsum.summary.internal;

import java.util.List;
import org.mdsum.ast.Header;
import org.mdsum.ast.Node;
import org.mdsum.summary.Section;

/** A heading's text: as it is written, compared and shown. */
public final class Headings {
    private Headings() {}

    public static String comparable(String heading) {
        return Words.normalise(heading);
    }

    public static String label(int level, String heading) {
        return level == 0 ? "the text before the first heading" : "\"" + Words.oneLine(heading) + "\"";
    }

    public static String line(int level, String heading) {
        String text = Words.oneLine(heading);
        // A final run of # would be read as the closing marks, so real ones follow it.
        String closing = withoutClosingMarks(" " + text).length() <= text.length() ? " #" : "";
        return "#".repeat(level) + (text.isEmpty() ? "" : " " + text + closing);
    }

    /** The Markdown of a heading without its marks. A heading in another format is rendered as Markdown. */
    static String text(Header header) {
        String raw = Words.trim(header.raw());
        if (isAtx(raw, header.depth())) {
            return Words.trim(withoutClosingMarks(raw.substring(header.depth())));
        }
        if (isSetext(raw, header)) {
            List<String> lines = Words.linesOf(header);
            return Words.trim(String.join("\n", lines.subList(0, lines.size() - 1)));
        }
        return Words.normalise(InlineMarkdown.of(header));
    }

    /** Whether a section's heading is a sentence over a line of hyphens, which its writer most likely meant as a rule. */
    static boolean isUnderlinedProse(Section section) {
        Header header = section.header();
        String text = section.heading();
        return header != null
                && isSetext(Words.trim(header.raw()), header)
                && !text.isEmpty()
                && ".!?。！？।؟".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    static boolean isMarkdown(Header header) {
        String raw = Words.trim(header.raw());
        return isAtx(raw, header.depth()) || isSetext(raw, header);
    }

    private static boolean isAtx(String raw, int depth) {
        return raw.startsWith("#".repeat(depth)) && (raw.length() == depth || isBlank(raw.charAt(depth)));
    }

    /** An underline is no part of the content, unlike the last dash of an HTML heading that lacks its end tag. */
    private static boolean isSetext(String raw, Header header) {
        List<Node> content = header.children();
        if (!content.isEmpty()
                && content.get(content.size() - 1).loc().end().line()
                        == header.loc().end().line()) {
            return false;
        }
        boolean severalLines = raw.indexOf('\n') >= 0 || raw.indexOf('\r') >= 0;
        return severalLines && (raw.endsWith("=") || raw.endsWith("-"));
    }

    private static String withoutClosingMarks(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '#') {
            end--;
        }
        return end > 0 && end < text.length() && isBlank(text.charAt(end - 1)) ? text.substring(0, end) : text;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}

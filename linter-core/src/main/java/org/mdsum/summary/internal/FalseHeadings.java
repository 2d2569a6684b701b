package org.mdsum.summary.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdsum.ast.Document;
import org.mdsum.ast.Paragraph;

/** Finds a line that looks like a heading but is prose, since a no-break space follows its marks. Some keyboards type one there. */
public final class FalseHeadings {
    private FalseHeadings() {}

    /** A sentence about the first such line, if there is one. */
    public static Optional<String> warning(Document document, String fileName) {
        String text = document.source().text();
        if (!text.contains("#\u00A0")) {
            return Optional.empty();
        }
        Matcher marks =
                Pattern.compile("^ {0,3}#{1,6}\u00A0", Pattern.MULTILINE).matcher(text);
        return document.descendants(Paragraph.class).stream()
                .filter(paragraph -> marks.region(
                                paragraph.span().start(), paragraph.span().end())
                        .find())
                .findFirst()
                .map(paragraph ->
                        "Line " + document.source().position(marks.start()).line() + " of " + fileName
                                + " is no heading, as a no-break space follows its #: type a plain space there.");
    }
}

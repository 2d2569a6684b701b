package org.mdsum.markdown;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;

/** One text being parsed, with the labels that it has been seen to define. */
final class Input {
    final SourceText source;

    /** The source's text with U+FFFD for each NUL, as CommonMark asks. Offsets are the same. */
    final String text;

    final boolean admonitions;
    final @Nullable Dialect dialect;

    final Set<String> linkIdentifiers = new HashSet<>();
    final Set<String> footnoteIdentifiers = new HashSet<>();

    /** Where the last search for a thematic break gave up. List items nested on one line would each search again. */
    int noRuleBefore;

    Input(SourceText source, boolean admonitions, @Nullable Dialect dialect) {
        this.source = source;
        this.admonitions = admonitions;
        this.dialect = dialect;
        this.text = source.text().replace('\0', '\uFFFD');
    }

    /** Whether the line is indented so far that it is code, whatever it holds. */
    boolean isCodeIndent(int indent) {
        return indent >= Lines.TAB_STOP && dialect == null;
    }

    Span span(int start, int end) {
        return source.span(start, end);
    }
}

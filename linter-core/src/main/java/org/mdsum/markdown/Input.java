package org.mdsum.markdown;

import java.util.HashSet;
import java.util.Set;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;

/** One text being parsed, with the labels that it has been seen to define. */
final class Input {
    final SourceText source;

    /** The source's text with U+FFFD for each NUL, as CommonMark asks. Offsets are the same. */
    final String text;

    final boolean admonitions;

    final Set<String> linkIdentifiers = new HashSet<>();
    final Set<String> footnoteIdentifiers = new HashSet<>();

    Input(SourceText source, boolean admonitions) {
        this.source = source;
        this.admonitions = admonitions;
        this.text = source.text().replace('\0', '\uFFFD');
    }

    Span span(int start, int end) {
        return source.span(start, end);
    }
}

package org.mdsum.markdown;

import java.util.List;
import org.mdsum.ast.Definition;
import org.mdsum.ast.Label;

/** Link definitions, which CommonMark finds at the start of a paragraph. */
final class Definitions {
    private Definitions() {}

    /** Adds the definitions that open a paragraph, and returns where the rest of it starts. */
    static int read(Content content, List<? super Definition> out) {
        String text = content.text;
        int start = 0;
        while (Chars.at(text, start) == '[') {
            int closing = Labels.closingBracket(text, start + 1);
            boolean hasColon = closing >= 0 && Chars.at(text, closing + 1) == ':';
            Target target = hasColon ? Target.ofDefinition(content, closing + 2) : null;
            if (target == null) {
                break;
            }
            Label label = Labels.read(text, start + 1, closing);
            out.add(new Definition(content.span(start, target.end()), label, target.destination()));
            start = Chars.skipWhitespace(text, target.end());
        }
        return start;
    }
}

package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Node;
import org.mdsum.ast.Parent;
import org.mdsum.ast.Span;

/** A MkDocs admonition or tab: a line such as {@code !!! note "Title"} or {@code === "Tab"}, and an indented body. */
final class AdmonitionReader extends ContainerReader {
    private static final int MARKS = 3;

    /** The marker line in parts: {@code ???+}, {@code note inline} and the title without its quotation marks. */
    private record Opening(
            String marker, @Nullable String kind, @Nullable String title) {}

    private static final class Admonition extends Parent {
        private final Opening opening;

        Admonition(Span span, Opening opening, List<Node> children) {
            super("Admonition", span, children);
            this.opening = opening;
        }

        @Override
        public Map<String, @Nullable Object> properties() {
            Map<String, @Nullable Object> properties = new LinkedHashMap<>();
            properties.put("marker", opening.marker());
            properties.put("kind", opening.kind());
            properties.put("title", opening.title());
            return Collections.unmodifiableMap(properties);
        }
    }

    private final Opening opening;

    private AdmonitionReader(Input input, ParserState state, Opening opening) {
        super(input, state, state.getIndent() + Lines.TAB_STOP);
        this.opening = opening;
    }

    static @Nullable BlockStart tryStart(Input input, ParserState state) {
        Opening opening = input.admonitions
                ? read(input.text
                        .substring(Lines.firstNonSpace(state), Lines.end(state))
                        .stripTrailing())
                : null;
        return opening == null ? null : new AdmonitionReader(input, state, opening).startWithWholeLine(state);
    }

    private static @Nullable Opening read(String line) {
        char mark = line.charAt(0);
        if (Chars.skipRun(line, 0, mark) != MARKS) {
            return null;
        }
        int markerEnd = MARKS;
        while (mark != '!' && (Chars.at(line, markerEnd) == '+' || Chars.at(line, markerEnd) == '!')) {
            markerEnd++;
        }
        int kindEnd = markerEnd;
        while (isInKind(Chars.at(line, kindEnd))) {
            kindEnd++;
        }
        String kind = line.substring(markerEnd, kindEnd).strip();
        String rest = line.substring(kindEnd);
        boolean titled = rest.length() > 1 && rest.startsWith("\"") && rest.endsWith("\"");
        boolean valid = mark == '=' ? titled && kind.isEmpty() : titled || (rest.isEmpty() && !kind.isEmpty());
        if (!valid) {
            return null;
        }
        return new Opening(
                line.substring(0, markerEnd),
                kind.isEmpty() ? null : kind,
                titled ? rest.substring(1, rest.length() - 1) : null);
    }

    private static boolean isInKind(char c) {
        return Character.isLetterOrDigit(c) || Chars.isSpace(c) || c == '-' || c == '_';
    }

    /** Unlike a list item's, the body may start after a blank line. */
    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return state.isBlank() && !getBlock().hasChildren() ? BlockContinue.atIndex(UNMOVED) : super.tryContinue(state);
    }

    @Override
    Node toNode(List<Node> children) {
        return new Admonition(spanAround(children), opening, children);
    }
}

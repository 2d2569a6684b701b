package org.mdsum.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.mdsum.formats.TexToken.Kind;

/**
 * Finds where each group, environment and optional argument ends. An environment that is never closed ends with what
 * is around it, and such a group with its paragraph.
 */
final class TexPairs {
    /** A group or environment, with the brackets in it that wait for a closing one. */
    private record Open(int index, TexToken token, List<TexToken> brackets) {}

    private final List<TexToken> tokens;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<TexToken> outerBrackets = new ArrayList<>();

    private TexPairs(List<TexToken> tokens) {
        this.tokens = tokens;
    }

    static void mark(List<TexToken> tokens) {
        TexPairs pairs = new TexPairs(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            pairs.read(i, tokens.get(i));
        }
        while (!pairs.open.isEmpty()) {
            pairs.abandon(tokens.size());
        }
    }

    private void read(int index, TexToken token) {
        List<TexToken> brackets =
                open.isEmpty() ? outerBrackets : open.element().brackets();
        switch (token.kind) {
            case OPEN_BRACE, BEGIN -> {
                open.push(new Open(index, token, new ArrayList<>(0)));
                Nesting.check("LaTeX", open.size(), token.start);
            }
            case CLOSE_BRACE -> close(index, Kind.OPEN_BRACE, "{");
            case END -> close(index, Kind.BEGIN, token.value);
            case OPEN_BRACKET -> brackets.add(token);
            case CLOSE_BRACKET -> {
                brackets.forEach(bracket -> pair(bracket, index));
                brackets.clear();
            }
            case BLANK_LINE -> brackets.clear();
            default -> {}
        }
    }

    private void close(int index, Kind kind, String value) {
        for (Open candidate : open) {
            if (candidate.token().kind == kind && candidate.token().value.equals(value)) {
                while (open.element().index() > candidate.index()) {
                    abandon(index);
                }
                pair(open.pop().token(), index);
                return;
            }
        }
    }

    private static void pair(TexToken opening, int closing) {
        opening.contentEnd = closing;
        opening.closed = true;
    }

    private void abandon(int limit) {
        Open unclosed = open.pop();
        int end = unclosed.token().kind == Kind.BEGIN ? limit : unclosed.index() + 1;
        while (end < limit && tokens.get(end).kind != Kind.BLANK_LINE && tokens.get(end).kind != Kind.BEGIN) {
            end = tokens.get(end).kind == Kind.OPEN_BRACE ? tokens.get(end).after() : end + 1;
        }
        unclosed.token().contentEnd = end;
    }
}

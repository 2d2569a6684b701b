package org.mdsum.formats;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;
import org.mdsum.formats.TexToken.Kind;

/** A stretch of tokens, read from left to right. */
final class TexCursor {
    private final SourceText source;
    private final List<TexToken> tokens;
    private final int limit;
    private int index;

    TexCursor(SourceText source, List<TexToken> tokens, int start, int limit) {
        this.source = source;
        this.tokens = tokens;
        this.index = start;
        this.limit = limit;
    }

    boolean hasNext() {
        return index < limit;
    }

    TexToken next() {
        return tokens.get(index++);
    }

    /** The token so many places after the next one, or before it; null outside the file. */
    @Nullable
    TexToken peek(int ahead) {
        return index + ahead >= 0 && index + ahead < tokens.size() ? tokens.get(index + ahead) : null;
    }

    /** From a token to the end of the last one that was read. */
    Span spanFrom(TexToken first) {
        return source.span(first.start, tokens.get(index - 1).end);
    }

    /** All that is left. */
    Span span() {
        int start = index == 0 ? 0 : tokens.get(index - 1).end;
        return source.span(start, hasNext() ? tokens.get(limit - 1).end : start);
    }

    /** The content of the group or environment that the last token opened. This cursor moves on past its end. */
    TexCursor enter() {
        TexToken opening = tokens.get(index - 1);
        TexCursor content = new TexCursor(source, tokens, index, opening.contentEnd);
        index = opening.after();
        return content;
    }

    /** Reads the next token if it is of a kind, even after white space. */
    @Nullable
    TexToken take(Kind kind) {
        int at = hasNext() && tokens.get(index).isSpace() ? index + 1 : index;
        if (at >= limit || tokens.get(at).kind != kind) {
            return null;
        }
        TexToken token = tokens.get(at);
        if (kind == Kind.OPEN_BRACKET && (!token.closed || token.contentEnd >= limit)) {
            return null;
        }
        index = at + 1;
        return token;
    }

    /** Whether a token of a kind follows without white space. */
    boolean touches(Kind kind) {
        return hasNext() && tokens.get(index).kind == kind;
    }

    /** Reads an argument in brackets, if one follows. */
    @Nullable
    TexCursor option() {
        return take(Kind.OPEN_BRACKET) == null ? null : enter();
    }

    /** Reads an argument in braces, if one follows. */
    @Nullable
    TexCursor argument() {
        return take(Kind.OPEN_BRACE) == null ? null : enter();
    }

    /** Reads an argument in braces after any in brackets. */
    @Nullable
    TexCursor argumentAfterOptions() {
        skipOptions();
        return argument();
    }

    void skipOptions() {
        while (take(Kind.OPEN_BRACKET) != null) {
            enter();
        }
    }

    void skipArguments(int count) {
        for (int i = 0; i < count; i++) {
            argumentAfterOptions();
        }
    }

    /** Reads up to the next separator outside all groups and environments, or else to the end. */
    TexCursor until(Predicate<TexToken> separator) {
        int start = index;
        while (hasNext() && !separator.test(tokens.get(index))) {
            TexToken token = tokens.get(index);
            index = token.kind == Kind.OPEN_BRACE || token.kind == Kind.BEGIN ? token.after() : index + 1;
        }
        return new TexCursor(source, tokens, start, index);
    }
}

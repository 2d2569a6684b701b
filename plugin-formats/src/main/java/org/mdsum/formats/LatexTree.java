package org.mdsum.formats;

import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.Code;
import org.mdsum.ast.CodeBlock;
import org.mdsum.ast.Comment;
import org.mdsum.ast.Document;
import org.mdsum.ast.Node;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;
import org.mdsum.ast.Str;
import org.mdsum.formats.TexToken.Kind;

/** Turns the tokens of a LaTeX file into nodes. */
final class LatexTree {
    /** Where some text stands. Only in the body does it make paragraphs. */
    enum Place {
        BODY,
        HEADING,
        ASIDE
    }

    private final SourceText source;
    private final TexCommands commands;
    private final TexEnvironments environments = new TexEnvironments(this);

    private LatexTree(SourceText source, List<TexToken> body) {
        this.source = source;
        this.commands = new TexCommands(this, body);
    }

    /** A file without a {@code document} environment is a part of another, and all of it is body. */
    static Document parse(SourceText source) {
        List<TexToken> tokens = TexLexer.tokensOf(source.text());
        List<Node> children = new ArrayList<>();
        int begin = indexOfDocument(Kind.BEGIN, tokens);
        if (begin < tokens.size()) {
            children.add(preamble(source, tokens.subList(0, begin + 1)));
            tokens = tokens.subList(begin + 1, tokens.size());
            tokens = tokens.subList(0, indexOfDocument(Kind.END, tokens));
        }
        TexPairs.mark(tokens);
        TexCursor body = new TexCursor(source, tokens, 0, tokens.size());
        children.addAll(new LatexTree(source, tokens).blocks(body, Place.BODY));
        return new Document(source, children);
    }

    List<Node> blocks(TexCursor content, Place place) {
        return flow(content, place).asBlocks(place == Place.BODY);
    }

    Flow flow(TexCursor content, Place place) {
        Flow flow = new Flow();
        addAll(content, place, flow);
        return flow;
    }

    void addAll(TexCursor content, Place place, Flow flow) {
        while (content.hasNext()) {
            add(content.next(), content, place, flow);
        }
    }

    private static int indexOfDocument(Kind kind, List<TexToken> tokens) {
        int index = 0;
        while (index < tokens.size()
                && !(tokens.get(index).kind == kind && tokens.get(index).value.equals("document"))) {
            index++;
        }
        return index;
    }

    private static Node preamble(SourceText source, List<TexToken> tokens) {
        List<Node> comments = new ArrayList<>();
        for (TexToken token : tokens) {
            if (token.kind == Kind.COMMENT) {
                comments.add(new Comment(source.span(token.start, token.end), token.value));
            }
        }
        return Markup.preamble(source.span(0, tokens.get(tokens.size() - 1).end), comments);
    }

    private void add(TexToken token, TexCursor rest, Place place, Flow flow) {
        Span span = source.span(token.start, token.end);
        switch (token.kind) {
            case TEXT, OPEN_BRACKET, CLOSE_BRACKET, AMPERSAND -> flow.add(text(token, rest));
            case SYMBOL -> flow.add(new Str(span, token.value));
            case BLANK_LINE -> flow.addBlock(new Str(span, token.value));
            case COMMENT -> flow.add(new Comment(span, token.value));
            case CODE, LITERAL_ARGUMENT -> flow.add(new Code(span, token.value));
            case CODE_BLOCK -> flow.addBlock(new CodeBlock(span, token.language, null, token.value));
            case SETTING -> flow.add(Markup.command(token.value, span, List.of()));
            case COMMAND -> commands.add(token, rest, place, flow);
            case OPEN_BRACE -> addGroup(token, rest, place, flow);
            case BEGIN -> flow.addBlock(environments.read(token, rest, place));
            case CLOSE_BRACE, END -> {} // It closes nothing.
        }
    }

    /** Brackets that hold no argument are text like any other. */
    private static Str text(TexToken first, TexCursor rest) {
        StringBuilder value = new StringBuilder(first.value);
        while (rest.touches(Kind.TEXT)
                || rest.touches(Kind.OPEN_BRACKET)
                || rest.touches(Kind.CLOSE_BRACKET)
                || rest.touches(Kind.AMPERSAND)) {
            value.append(rest.next().value);
        }
        return new Str(rest.spanFrom(first), value.toString());
    }

    /** A group has no node, unless it opens with a change of font, as in <code>{\em this}</code>. */
    private void addGroup(TexToken brace, TexCursor rest, Place place, Flow flow) {
        TexCursor content = rest.enter();
        TexToken first = content.touches(Kind.COMMAND) ? content.peek(0) : null;
        String style = switch (first == null ? "" : first.value) {
            case "em", "it", "itshape", "sl", "slshape" -> "emph";
            case "bf", "bfseries" -> "textbf";
            case "tt", "ttfamily" -> "texttt";
            default -> null;
        };
        if (style == null) {
            addAll(content, place, flow);
        } else {
            content.next();
            Flow styled = flow(content, place);
            styled.dropLeadingSpace();
            commands.addStyled(style, rest.spanFrom(brace), styled, place, flow);
        }
    }
}

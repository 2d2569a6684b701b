package org.mdsum.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Break;
import org.mdsum.ast.Code;
import org.mdsum.ast.Delete;
import org.mdsum.ast.Emphasis;
import org.mdsum.ast.Footnote;
import org.mdsum.ast.Header;
import org.mdsum.ast.HorizontalRule;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;
import org.mdsum.ast.Str;
import org.mdsum.ast.Strong;
import org.mdsum.formats.LatexTree.Place;
import org.mdsum.formats.TexToken.Kind;

/** Reads a command with its arguments. */
final class TexCommands {
    private static final int DEEPEST_HEADING = 6;

    private final LatexTree tree;

    /** The sectioning commands by depth. Parts and chapters take a level only in a file that has them. */
    private final List<String> levels = new ArrayList<>(TexVocabulary.SECTIONING);

    TexCommands(LatexTree tree, List<TexToken> body) {
        this.tree = tree;
        for (String level : List.of("part", "chapter")) {
            if (body.stream().noneMatch(token -> token.isCommand(level))) {
                levels.remove(level);
            }
        }
    }

    void add(TexToken command, TexCursor rest, Place place, Flow flow) {
        String name = command.value;
        switch (name) {
            case "\\", "newline" -> {
                if (rest.touches(Kind.OPEN_BRACKET)) {
                    rest.option();
                }
                flow.add(new Break(rest.spanFrom(command)));
            }
            case "par", "item" -> flow.addBlock(bare(command, rest));
            case "bibitem" -> {
                rest.skipArguments(1);
                flow.addBlock(bare(command, rest));
            }
            case "hrule" -> flow.addBlock(new HorizontalRule(rest.spanFrom(command)));
            case "url", "href" ->
                flow.add(TexResources.link(
                        command, rest, text -> tree.flow(text, aside(place)).nodes()));
            case "includegraphics" -> flow.add(TexResources.image(command, rest));
            case "footnote", "footnotetext", "thanks", "marginpar" -> {
                List<Node> note = argument(rest, Place.ASIDE).trimmed();
                flow.add(new Footnote(rest.spanFrom(command), note));
            }
            case "caption" -> addBlock(command, rest, place, flow);
            case "title", "subtitle", "author", "date", "institute", "frametitle", "framesubtitle" ->
                addBlock(command, rest, Place.ASIDE, flow);
            case "emph", "textit", "textsl", "textbf", "texttt", "sout", "st", "enquote", "texorpdfstring" -> {
                Flow content = argument(rest, place);
                rest.skipArguments(name.equals("texorpdfstring") ? 1 : 0);
                addStyled(name, rest.spanFrom(command), content, place, flow);
            }
            default -> addOther(command, rest, place, flow);
        }
    }

    void addStyled(String style, Span span, Flow content, Place place, Flow flow) {
        if (style.equals("texttt") && !content.hasBlocks()) {
            flow.add(new Code(span, Flow.textOf(content.trimmed())));
            return;
        }
        flow.addAround(content, place == Place.BODY, children -> switch (style) {
            case "emph", "textit", "textsl" -> new Emphasis(span, children);
            case "textbf" -> new Strong(span, children);
            case "sout", "st" -> new Delete(span, children);
            default -> Markup.command(style, span, children);
        });
    }

    private void addOther(TexToken command, TexCursor rest, Place place, Flow flow) {
        String name = command.value;
        int silentArguments = TexVocabulary.silentArguments(name);
        if (levels.contains(name)) {
            addHeading(command, rest, flow);
        } else if (silentArguments >= 0) {
            skipSilent(rest, silentArguments);
            flow.add(bare(command, rest));
        } else if (TexVocabulary.isReference(name) || TexVocabulary.isCitation(name)) {
            rest.skipArguments(name.equals("SI") || name.equals("qty") ? 2 : 1);
            Span span = rest.spanFrom(command);
            boolean mark = TexVocabulary.isCitation(name) && (place == Place.HEADING || trailsSentence(span));
            flow.add(mark ? bare(command, rest) : new Code(span, span.raw()));
        } else {
            addUnknown(command, rest, place, flow);
        }
    }

    private static void skipSilent(TexCursor rest, int arguments) {
        // The braces around a register's name are often left out: \setlength\parskip{1em}.
        boolean bareName = arguments > 1 && rest.take(Kind.COMMAND) != null;
        rest.skipArguments(arguments - (bareName ? 1 : 0));
        if (rest.touches(Kind.OPEN_BRACKET) && arguments != 1) {
            rest.option();
        }
    }

    private void addHeading(TexToken command, TexCursor rest, Flow flow) {
        TexCursor title = rest.argumentAfterOptions();
        int depth = Math.min(levels.indexOf(command.value) + 1, DEEPEST_HEADING);
        flow.addBlock(
                title == null
                        ? bare(command, rest)
                        : new Header(
                                rest.spanFrom(command),
                                depth,
                                tree.flow(title, Place.HEADING).trimmed()));
    }

    private void addBlock(TexToken command, TexCursor rest, Place place, Flow flow) {
        List<Node> children = argument(rest, place).asBlocks(place == Place.BODY);
        flow.addBlock(Markup.command(command.value, rest.spanFrom(command), children));
    }

    /** Its arguments in braces are taken for text. With none, it is a word if it stands among words. */
    private void addUnknown(TexToken command, TexCursor rest, Place place, Flow flow) {
        boolean afterWords = endsWithWords(rest.peek(-2));
        rest.skipArguments(TexVocabulary.leadingArguments(command.value));
        Flow content = new Flow();
        while (rest.touches(Kind.OPEN_BRACE) || rest.touches(Kind.OPEN_BRACKET)) {
            int gap = rest.spanFrom(command).end();
            TexCursor text = rest.argument();
            if (text == null && rest.option() == null) {
                break;
            }
            if (text != null && text.hasNext()) {
                if (!content.nodes().isEmpty()) {
                    // Keeps the last word of one argument from the first of the next.
                    content.add(new Str(text.span().source().span(gap, gap + 1), " "));
                }
                tree.addAll(text, place, content);
            }
        }
        Span span = rest.spanFrom(command);
        if (content.nodes().isEmpty() && (place == Place.HEADING || afterWords || startsWithWords(rest.peek(0)))) {
            flow.add(new Code(span, "\\" + command.value));
        } else {
            flow.addAround(content, place == Place.BODY, children -> Markup.command(command.value, span, children));
        }
    }

    private Flow argument(TexCursor rest, Place place) {
        TexCursor content = rest.argumentAfterOptions();
        return content == null ? new Flow() : tree.flow(content, place);
    }

    private static Place aside(Place place) {
        return place == Place.BODY ? Place.ASIDE : place;
    }

    private static Node bare(TexToken command, TexCursor rest) {
        return Markup.command(command.value, rest.spanFrom(command), List.of());
    }

    /** A citation after a stop is a mark on that sentence, unless it is the subject of the next. */
    private static boolean trailsSentence(Span citation) {
        String text = citation.source().text();
        int before = citation.start() - 1;
        while (Chars.isWhite(Chars.at(text, before)) || Chars.at(text, before) == '~') {
            before--;
        }
        char after = Chars.at(text, Chars.skipWhite(text, citation.end()));
        return Chars.isOneOf(Chars.at(text, before), ".?!")
                && !Character.isLowerCase(after)
                && !Chars.isOneOf(after, ",.;:)");
    }

    /** Whether text stands before a command on its line, and has not come to a stop. */
    private static boolean endsWithWords(@Nullable TexToken token) {
        String text = token != null && token.kind == Kind.TEXT ? token.value : "";
        int last = text.length() - 1;
        while (Chars.at(text, last) == ' ') {
            last--;
        }
        return last >= 0 && !Chars.isOneOf(text.charAt(last), "\r\n\t.?!");
    }

    private static boolean startsWithWords(@Nullable TexToken token) {
        if (token != null && token.kind == Kind.SYMBOL) {
            return true;
        }
        return token != null
                && token.kind == Kind.TEXT
                && !Chars.endsLine(token.value, Chars.skipSpaces(token.value, 0));
    }
}

package org.mdsum.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Break;
import org.mdsum.ast.Code;
import org.mdsum.ast.Html;
import org.mdsum.ast.Node;

/** Reads inline content in one pass, without patterns. */
final class InlineScanner {
    private static final int ASCII = 128;
    private static final boolean[] MAY_BE_MARKUP = tableOf("\n\r!&*.:<@[\\]^_`{~");

    private final Content content;
    private final String text;
    private final boolean inCell;
    private final InlineNodes nodes;
    private final Delimiters delimiters;
    private final Brackets brackets;

    /** The end of the last node or escape. A bare address is found from its middle, and reaches back no further. */
    private int floor;

    /** Once a search for closing backticks has failed: where the last run of each length starts. */
    private @Nullable Map<Integer, Integer> lastBackticks;

    /** Ends of HTML comments and the like that the rest of the text is known not to hold. */
    private final List<String> missingClosers = new ArrayList<>();

    private InlineScanner(Content content, boolean inCell) {
        this.content = content;
        this.text = content.text;
        this.inCell = inCell;
        this.nodes = new InlineNodes(content);
        this.delimiters = new Delimiters(content, nodes);
        this.brackets = new Brackets(content, nodes, delimiters);
    }

    static List<Node> scan(Content content, int start) {
        return new InlineScanner(content, false).scanFrom(start);
    }

    static List<Node> scanCell(Content content) {
        return new InlineScanner(content, true).scanFrom(0);
    }

    private static boolean[] tableOf(String characters) {
        boolean[] table = new boolean[ASCII];
        for (int i = 0; i < characters.length(); i++) {
            table[characters.charAt(i)] = true;
        }
        return table;
    }

    private List<Node> scanFrom(int start) {
        char[] chars = text.toCharArray();
        int at = skipText(chars, start);
        while (at < chars.length) {
            at = skipText(chars, readMarkup(chars[at], at));
        }
        delimiters.pairFrom(start);
        return nodes.takeChildren(start, Chars.skipSpacesBack(text, chars.length, start));
    }

    private static int skipText(char[] chars, int from) {
        int at = from;
        while (at < chars.length && (chars[at] >= ASCII || !MAY_BE_MARKUP[chars[at]])) {
            at++;
        }
        return at;
    }

    /** Like every method that reads, returns where to go on. */
    private int readMarkup(char c, int at) {
        return switch (c) {
            case '\\' -> readBackslash(at);
            case '\n', '\r' -> readLineEnd(at);
            case '&' -> readAmpersand(at);
            case '`' -> readCode(at);
            case '<', '{' -> readEmbedded(c, at);
            case '*', '_', '~' -> delimiters.scan(at);
            case '[' -> brackets.open(Brackets.Kind.LINK, at);
            case '!' -> readBracketAfter(at, Brackets.Kind.IMAGE);
            case '^' -> readBracketAfter(at, Brackets.Kind.FOOTNOTE);
            case ']' -> brackets.close(at);
            default -> brackets.mayBeInLinkText() ? at + 1 : readBareAddress(c, at);
        };
    }

    private int readBracketAfter(int at, Brackets.Kind kind) {
        return Chars.at(text, at + 1) == '[' ? brackets.open(kind, at + 1) : at + 1;
    }

    private int readAmpersand(int at) {
        nodes.expectDecoding();
        return at + 1;
    }

    private int readBackslash(int at) {
        if (Chars.isLineEnd(Chars.at(text, at + 1))) {
            return addBreak(at, at + 1);
        }
        nodes.expectDecoding();
        floor = Chars.isEscape(text, at) ? at + 2 : at + 1;
        return floor;
    }

    private int readLineEnd(int at) {
        if (Escapes.isPaddedLineEnd(text, at)) {
            nodes.expectDecoding();
        }
        return text.startsWith("  ", at - 2) ? addBreak(Chars.skipSpacesBack(text, at, floor), at) : at + 1;
    }

    private int addBreak(int start, int lineEnd) {
        int end = Chars.skipLineEnd(text, lineEnd);
        return add(new Break(content.span(start, end)), start, end);
    }

    private int readCode(int start) {
        int codeStart = Chars.skipRun(text, start, '`');
        int length = codeStart - start;
        int codeEnd = findBackticks(codeStart, length);
        if (codeEnd < 0) {
            return codeStart;
        }
        String code = withoutPadding(text.substring(codeStart, codeEnd));
        int end = codeEnd + length;
        return add(new Code(content.span(start, end), inCell ? code.replace("\\|", "|") : code), start, end);
    }

    private int findBackticks(int from, int length) {
        if (lastBackticks != null && lastBackticks.getOrDefault(length, -1) < from) {
            return -1;
        }
        for (int run = text.indexOf('`', from); run >= 0; ) {
            int end = Chars.skipRun(text, run, '`');
            if (end - run == length) {
                return run;
            }
            run = text.indexOf('`', end);
        }
        lastBackticks = new HashMap<>();
        for (int run = text.indexOf('`', from); run >= 0; ) {
            int end = Chars.skipRun(text, run, '`');
            lastBackticks.put(end - run, run);
            run = text.indexOf('`', end);
        }
        return -1;
    }

    /** One space or line end goes from each side, if both sides have one and there is more than such. */
    private static String withoutPadding(String code) {
        int length = code.length();
        int start = code.charAt(0) == ' ' ? 1 : Chars.skipLineEnd(code, 0);
        int end = code.charAt(length - 1) == ' ' ? length - 1 : Chars.skipLineEndBack(code, length);
        return start > 0 && end < length && !code.isBlank() ? code.substring(start, end) : code;
    }

    private int readEmbedded(char c, int start) {
        Dialect dialect = content.input.dialect;
        int end = dialect == null ? -1 : dialect.inlineEnd(text, start, content.sourceOffset(start));
        if (dialect != null && end > start) {
            return add(dialect.inline(content.span(start, end), text.substring(start, end)), start, end);
        }
        return c == '<' ? readAngleBracket(start) : start + 1;
    }

    private int readAngleBracket(int start) {
        Autolink link = Autolink.inAngleBrackets(text, start);
        if (link != null) {
            return add(link.toNode(content, 1), start, link.end() + 1);
        }
        if (content.input.dialect != null) {
            return start + 1;
        }
        String closer = HtmlTags.closerOfNonElement(text, start);
        int end = closer == null ? HtmlTags.endOfTag(text, start) : findCloser(closer, start + 2);
        return end < 0 ? start + 1 : add(new Html(content.span(start, end), text.substring(start, end)), start, end);
    }

    private int findCloser(String closer, int from) {
        if (missingClosers.contains(closer)) {
            return -1;
        }
        int found = text.indexOf(closer, from);
        if (found < 0) {
            missingClosers.add(closer);
            return -1;
        }
        return found + closer.length();
    }

    private int readBareAddress(char c, int at) {
        Autolink link = switch (c) {
            case ':' -> Autolink.aroundColon(text, at, floor);
            case '.' -> Autolink.aroundDot(text, at, floor);
            default -> Autolink.aroundAtSign(text, at, floor);
        };
        if (link == null) {
            return at + 1;
        }
        delimiters.dropFrom(link.start());
        return add(link.toNode(content, 0), link.start(), link.end());
    }

    private int add(Node node, int start, int end) {
        nodes.addLeaf(node, start, end);
        floor = end;
        return end;
    }
}

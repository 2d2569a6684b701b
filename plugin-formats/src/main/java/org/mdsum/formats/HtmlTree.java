package org.mdsum.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Alignment;
import org.mdsum.ast.BlockQuote;
import org.mdsum.ast.Break;
import org.mdsum.ast.Code;
import org.mdsum.ast.CodeBlock;
import org.mdsum.ast.Comment;
import org.mdsum.ast.Delete;
import org.mdsum.ast.Destination;
import org.mdsum.ast.Document;
import org.mdsum.ast.Emphasis;
import org.mdsum.ast.Header;
import org.mdsum.ast.HorizontalRule;
import org.mdsum.ast.Html;
import org.mdsum.ast.Image;
import org.mdsum.ast.Link;
import org.mdsum.ast.ListItem;
import org.mdsum.ast.ListNode;
import org.mdsum.ast.Node;
import org.mdsum.ast.Paragraph;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;
import org.mdsum.ast.Str;
import org.mdsum.ast.Strong;
import org.mdsum.ast.Table;
import org.mdsum.ast.TableCell;
import org.mdsum.ast.TableRow;

/** Turns the elements of a page into nodes. */
final class HtmlTree {
    private static final Set<String> BLOCKS = Chars.words("address article aside body caption center dd details dialog"
            + " dir div dl dt fieldset figcaption figure footer form frameset head header hgroup html legend main nav"
            + " search section summary title");

    /** The text directly in these is a label, and no paragraph. */
    private static final Set<String> LABELS = Chars.words("button caption head nav title");

    /** What is in these is not shown as text. */
    private static final Set<String> OPAQUE =
            Chars.words("audio canvas datalist iframe noembed noframes select svg template textarea video");

    /** What loose text becomes. */
    private enum Loose {
        PARAGRAPH,
        TEXT,
        CODE
    }

    private final SourceText source;

    private HtmlTree(SourceText source) {
        this.source = source;
    }

    static Document parse(SourceText source) {
        HtmlBox root = HtmlBoxes.read(source.text());
        return new Document(source, new HtmlTree(source).blocksIn(root, Loose.PARAGRAPH), languageOf(root));
    }

    /** A template's placeholder, such as <code>{{ lang }}</code>, names no language. */
    private static @Nullable String languageOf(HtmlBox root) {
        for (HtmlBox html : root.children) {
            if (html.name.equals("html")) {
                String tag = html.attribute(html.dom.hasAttr("lang") ? "lang" : "xml:lang")
                        .strip();
                return tag.matches("[A-Za-z]{2,3}([-_][-\\w]+)?") ? tag : null;
            }
        }
        return null;
    }

    private List<Node> blocksIn(HtmlBox box, Loose loose) {
        return contentOf(box, loose).asBlocks(loose == Loose.PARAGRAPH);
    }

    private Flow contentOf(HtmlBox box, Loose loose) {
        Flow flow = new Flow();
        box.children.forEach(child -> add(child, loose, flow));
        return flow;
    }

    private void add(HtmlBox box, Loose loose, Flow flow) {
        Span span = source.span(box.start, box.end);
        switch (box.name) {
            case "#text", "#cdata" ->
                flow.add(loose == Loose.CODE ? new Code(span, box.text()) : new Str(span, box.text()));
            case "#comment" ->
                flow.add(
                        source.text().startsWith("<!--", box.start)
                                ? new Comment(span, box.dom.nodeValue())
                                : new Html(span, span.raw()));
            case "br" -> flow.add(new Break(span));
            case "img" -> flow.add(image(box, span));
            case "script", "style" ->
                flow.add(new CodeBlock(span, box.name.equals("style") ? "css" : "js", null, box.text()));
            case "code", "kbd", "samp", "tt", "var", "math" -> addCode(box, span, flow);
            case "p" -> flow.addBlock(paragraph(box, span, loose));
            case "thead", "tbody", "tfoot" -> blocksIn(box, Loose.TEXT).forEach(flow::addBlock);
            default -> addElement(box, span, LABELS.contains(box.name) ? Loose.TEXT : loose, flow);
        }
    }

    private void addElement(HtmlBox box, Span span, Loose loose, Flow flow) {
        Node block = block(box, span, loose);
        if (block != null) {
            flow.addBlock(block);
        } else if (!box.isElement()) {
            flow.add(new Html(span, span.raw()));
        } else if (OPAQUE.contains(box.name)) {
            flow.add(element(box, span, List.of()));
        } else {
            flow.addAround(contentOf(box, loose), loose == Loose.PARAGRAPH, children -> inline(box, span, children));
        }
    }

    private @Nullable Node block(HtmlBox box, Span span, Loose loose) {
        return switch (box.name) {
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                new Header(
                        span,
                        box.name.charAt(1) - '0',
                        contentOf(box, Loose.TEXT).trimmed());
            case "ul", "menu" -> new ListNode(span, false, null, false, blocksIn(box, loose));
            case "ol" -> new ListNode(span, true, firstNumber(box), false, blocksIn(box, loose));
            case "li" -> new ListItem(span, false, null, blocksIn(box, loose));
            case "blockquote" -> new BlockQuote(span, blocksIn(box, loose));
            case "pre", "xmp", "listing", "plaintext" -> new CodeBlock(span, codeLanguage(box), null, box.text());
            case "hr" -> new HorizontalRule(span);
            case "table" -> new Table(span, alignments(box), blocksIn(box, Loose.TEXT));
            case "tr" -> new TableRow(span, blocksIn(box, Loose.TEXT));
            case "td", "th" -> new TableCell(span, contentOf(box, Loose.TEXT).trimmed());
            default -> BLOCKS.contains(box.name) ? element(box, span, blocksIn(box, loose)) : null;
        };
    }

    private static Node inline(HtmlBox box, Span span, List<Node> children) {
        return switch (box.name) {
            case "em", "i" -> new Emphasis(span, children);
            case "strong", "b" -> new Strong(span, children);
            case "del", "s", "strike" -> new Delete(span, children);
            case "q" -> new BlockQuote(span, children);
            case "a" -> {
                Destination target = box.destination("href");
                yield target == null ? element(box, span, children) : new Link(span, target, children);
            }
            default -> element(box, span, children);
        };
    }

    private static Node element(HtmlBox box, Span span, List<Node> children) {
        return Markup.element(box.name, box.attributes(), span, children);
    }

    private Node paragraph(HtmlBox box, Span span, Loose loose) {
        Flow content = contentOf(box, loose);
        return content.hasBlocks()
                ? element(box, span, content.asBlocks(loose == Loose.PARAGRAPH))
                : new Paragraph(span, content.trimmed());
    }

    /** Reference pages link the names in their code, and those links are to be checked too. */
    private void addCode(HtmlBox box, Span span, Flow flow) {
        if (box.holds("a") || box.holds("pre") || !box.closed) {
            Loose loose = box.closed ? Loose.CODE : Loose.PARAGRAPH;
            flow.addAround(contentOf(box, loose), !box.closed, children -> element(box, span, children));
        } else {
            flow.add(new Code(span, box.text()));
        }
    }

    private static Node image(HtmlBox box, Span span) {
        Destination target = box.destination("src");
        return target == null ? element(box, span, List.of()) : new Image(span, target, box.attribute("alt"));
    }

    private static int firstNumber(HtmlBox list) {
        String start = list.attribute("start").strip();
        return start.matches("-?\\d{1,9}") ? Integer.parseInt(start) : 1;
    }

    /** From a class such as {@code language-java}, on the block or on the element in it. */
    private static @Nullable String codeLanguage(HtmlBox pre) {
        String inner = pre.children.isEmpty() ? "" : pre.children.get(0).attribute("class");
        for (String name : (pre.attribute("class") + " " + inner).split(" ", -1)) {
            if (name.startsWith("language-") || name.startsWith("lang-")) {
                return name.substring(name.indexOf('-') + 1);
            }
        }
        return null;
    }

    /** By the {@code align} attributes in the first row. */
    private static List<Alignment> alignments(HtmlBox rows) {
        List<Alignment> columns = new ArrayList<>();
        for (HtmlBox child : rows.children) {
            if (child.name.equals("td") || child.name.equals("th")) {
                columns.add(
                        switch (child.attribute("align").toLowerCase(Locale.ROOT)) {
                            case "left" -> Alignment.LEFT;
                            case "center" -> Alignment.CENTER;
                            case "right" -> Alignment.RIGHT;
                            default -> Alignment.NONE;
                        });
            } else if (child.name.equals("tr") || child.name.equals("thead") || child.name.equals("tbody")) {
                return alignments(child);
            }
        }
        return columns;
    }
}

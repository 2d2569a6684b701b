package org.mdsum.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jsoup.select.NodeVisitor;

/**
 * Nests what jsoup finds by where it is written. To mend bad markup a parser invents, copies and moves elements, while
 * the ranges of a tree must be real, in order and inside their parent's.
 */
final class HtmlBoxes implements NodeVisitor {
    /** From this depth on, a tag that is never closed is taken to end where the next of its kind starts. */
    private static final int SUSPICIOUS_DEPTH = Nesting.LIMIT / 2;

    private final String text;
    private final List<HtmlBox> found = new ArrayList<>();

    /** While jsoup's tree is walked, and again while the boxes are nested: those around the current one. */
    private final Deque<HtmlBox> open = new ArrayDeque<>();

    private HtmlBoxes(String text) {
        this.text = text;
    }

    /** The box of the whole text. */
    static HtmlBox read(String text) {
        // As in XHTML, <script/> and <a/> are empty. In a browser they would swallow what follows.
        TagSet tags = TagSet.Html().onNewTag(tag -> tag.set(Tag.SelfClose));
        Node document = Parser.htmlParser().tagSet(tags).setTrackPosition(true).parseInput(text, "");
        HtmlBoxes boxes = new HtmlBoxes(text);
        document.traverse(boxes);
        return boxes.nestIn(new HtmlBox(document, 0, 0));
    }

    @Override
    public void head(Node node, int depth) {
        int start = node.sourceRange().startPos();
        int end = Math.min(node.sourceRange().endPos(), text.length());
        boolean written = start >= 0 && start < end;
        HtmlBox box = written ? new HtmlBox(node, start, end) : new HtmlBox(node, 0, 0);
        if (node instanceof Element element && written) {
            int closingEnd = endTagEnd(element);
            box.closed = closingEnd > end || element.tag().isEmpty() || text.startsWith("/>", end - 2);
            box.end = Math.max(end, closingEnd);
            box.reach = box.end;
        }
        if (written) {
            found.add(box);
        }
        open.push(box);
    }

    @Override
    public void tail(Node node, int depth) {
        int reach = open.pop().reach;
        if (!open.isEmpty()) {
            open.element().reach = Math.max(open.element().reach, reach);
        }
    }

    /** For an element without an end tag, jsoup gives the range of whatever ended it; this gives -1. */
    private int endTagEnd(Element element) {
        int end = Math.min(element.endSourceRange().endPos(), text.length());
        int start = end - 1;
        while (start > element.endSourceRange().startPos() && text.charAt(start) != '<') {
            start--;
        }
        String name = element.normalName();
        boolean own = text.startsWith("</", start)
                && text.regionMatches(true, start + 2, name, 0, name.length())
                && !Character.isLetterOrDigit(Chars.at(text, start + 2 + name.length()));
        return own ? end : -1;
    }

    private HtmlBox nestIn(HtmlBox root) {
        found.sort(Comparator.comparingInt(box -> box.start));
        root.reach = Integer.MAX_VALUE;
        open.push(root);
        int done = 0;
        int lastContent = 0;
        for (HtmlBox box : found) {
            if (box.start < done) {
                continue; // A copy of an element that is already placed.
            }
            while (open.element().reach <= box.start) {
                close();
            }
            if (!box.closed && open.size() > SUSPICIOUS_DEPTH) {
                closeForgotten(box.name, lastContent);
            }
            open.element().children.add(box);
            open.push(box);
            Nesting.check("HTML", open.size() - (box.reach > box.openingEnd ? 1 : 2), box.start);
            done = box.openingEnd;
            if (box.closed && !(box.dom instanceof TextNode space && space.isBlank())) {
                lastContent = box.start;
            }
        }
        while (open.size() > 1) {
            close();
        }
        return root;
    }

    private void closeForgotten(String name, int lastContent) {
        int count = 0;
        for (HtmlBox box : open) {
            count++;
            if (box.closed || (box.name.equals(name) && box.start > lastContent)) {
                return;
            }
            if (box.name.equals(name)) {
                break;
            }
        }
        for (int i = 0; i < count; i++) {
            close();
        }
    }

    private void close() {
        int end = open.pop().end;
        open.element().end = Math.max(open.element().end, end);
    }
}

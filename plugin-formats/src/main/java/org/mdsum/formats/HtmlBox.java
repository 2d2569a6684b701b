package org.mdsum.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Destination;
import org.mdsum.ast.Range;

/** A text, comment or element at the place where it is written. */
final class HtmlBox {
    final org.jsoup.nodes.Node dom;

    /** The tag's name in lower case; for anything else a name such as {@code #text}. */
    final String name;

    final int start;

    /** The end of the start tag, or of the whole if it is no element. */
    final int openingEnd;

    /** Whether nothing is missing from it: it has its end tag, or can have none. */
    boolean closed = true;

    /** How far the parser took it to go. */
    int reach;

    /** The end of its end tag or its last content. */
    int end;

    final List<HtmlBox> children = new ArrayList<>(0);

    HtmlBox(org.jsoup.nodes.Node dom, int start, int openingEnd) {
        this.dom = dom;
        this.name = dom.normalName();
        this.start = start;
        this.openingEnd = openingEnd;
        this.reach = openingEnd;
        this.end = openingEnd;
    }

    boolean isElement() {
        return dom instanceof org.jsoup.nodes.Element;
    }

    /** The value of an attribute; empty if there is none. */
    String attribute(String key) {
        return dom.attr(key);
    }

    Map<String, String> attributes() {
        if (dom.attributesSize() == 0) {
            return Map.of();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        dom.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return attributes;
    }

    /** Where an attribute points, or null if the element does not have it. */
    @Nullable
    Destination destination(String key) {
        if (!dom.hasAttr(key)) {
            return null;
        }
        var written = dom.attributes().sourceRange(key).valueRange();
        boolean known =
                start <= written.startPos() && written.startPos() <= written.endPos() && written.endPos() <= openingEnd;
        return new Destination(
                attribute(key).strip(),
                dom.hasAttr("title") ? attribute("title") : null,
                known ? new Range(written.startPos(), written.endPos()) : new Range(start, start));
    }

    /** All the text in it, with entities decoded and a line feed for each {@code <br>}. */
    String text() {
        StringBuilder text = new StringBuilder();
        appendText(text);
        return text.toString();
    }

    boolean holds(String tag) {
        for (HtmlBox child : children) {
            if (child.name.equals(tag) || child.holds(tag)) {
                return true;
            }
        }
        return false;
    }

    private void appendText(StringBuilder out) {
        if (dom instanceof org.jsoup.nodes.TextNode || dom instanceof org.jsoup.nodes.DataNode) {
            out.append(dom.nodeValue());
        } else if (name.equals("br")) {
            out.append('\n');
        }
        children.forEach(child -> child.appendText(out));
    }
}

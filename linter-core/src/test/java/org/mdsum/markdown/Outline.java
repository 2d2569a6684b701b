package org.mdsum.markdown;

import org.mdsum.ast.Document;
import org.mdsum.ast.Node;
import org.mdsum.ast.Range;
import org.mdsum.ast.Resource;

/**
 * A tree as indented lines: type, start offset, raw text and properties. Properties that are null or false are left
 * out, as is a value equal to the raw text. {@code at} is where a URL is written, if that differs from the URL.
 */
final class Outline {
    private Outline() {}

    static String of(Document document) {
        StringBuilder out = new StringBuilder();
        document.children().forEach(child -> append(child, "", out));
        return out.toString();
    }

    private static void append(Node node, String indent, StringBuilder out) {
        out.append(indent + node.type() + " " + node.range().start() + " " + quote(node.raw()));
        node.properties().forEach((name, value) -> {
            boolean telling = value != null && (!value.equals(false) || name.equals("checked"));
            if (telling && !(name.equals("value") && value.equals(node.raw()))) {
                out.append(" " + name + "=" + (value instanceof String text ? quote(text) : value));
            }
        });
        if (node instanceof Resource resource) {
            Range range = resource.destination().range();
            String written =
                    node.span().source().span(range.start(), range.end()).raw();
            if (!written.equals(resource.url())) {
                out.append(" at=" + quote(written));
            }
        }
        out.append('\n');
        node.children().forEach(child -> append(child, indent + "  ", out));
    }

    private static String quote(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t")
                .replace("\0", "\\u0000");
        return '"' + escaped + '"';
    }
}

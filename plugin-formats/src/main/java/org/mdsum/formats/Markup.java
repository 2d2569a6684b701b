package org.mdsum.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Node;
import org.mdsum.ast.Parent;
import org.mdsum.ast.Span;

/** An element, command or environment that TxtAST has no type for. */
final class Markup extends Parent {
    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();

    private Markup(String type, Span span, List<Node> children) {
        super(type, span, children);
    }

    /** An HTML element, whose type is its tag's name, as in textlint. */
    static Markup element(String name, Map<String, String> attributes, Span span, List<Node> children) {
        Markup element = new Markup(name, span, children);
        element.properties.put("tagName", name);
        element.properties.put("properties", Collections.unmodifiableMap(attributes));
        return element;
    }

    static Markup command(String name, Span span, List<Node> children) {
        return new Markup("Command", span, children).named(name);
    }

    static Markup environment(String name, Span span, List<Node> children) {
        return new Markup("Environment", span, children).named(name);
    }

    static Markup preamble(Span span, List<Node> comments) {
        return new Markup("Preamble", span, comments);
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return Collections.unmodifiableMap(properties);
    }

    private Markup named(String name) {
        properties.put("name", name);
        return this;
    }
}

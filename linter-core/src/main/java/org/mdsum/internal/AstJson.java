package org.mdsum.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Location;
import org.mdsum.ast.Node;
import org.mdsum.ast.Parent;
import org.mdsum.ast.Position;

/** Writes a tree as JSON in the shape of textlint's TxtAST. */
public final class AstJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonGenerator json;

    /** The children yet to be written of each open node. A stack of our own copes with any depth. */
    private final Deque<Iterator<Node>> open = new ArrayDeque<>();

    private AstJson(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one line without a line end. The writer is flushed, and left open. */
    public static void write(Node root, Writer out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            new AstJson(json).writeTree(root);
        }
    }

    private void writeTree(Node root) throws IOException {
        enter(root);
        while (!open.isEmpty()) {
            Iterator<Node> children = open.element();
            if (children.hasNext()) {
                enter(children.next());
            } else {
                open.pop();
                json.writeEndArray();
                json.writeEndObject();
            }
        }
    }

    private void enter(Node node) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", node.type());
        writeFields(node.properties());
        Location loc = node.loc();
        json.writeObjectFieldStart("loc");
        writePosition("start", loc.start());
        writePosition("end", loc.end());
        json.writeEndObject();
        json.writeArrayFieldStart("range");
        json.writeNumber(node.span().start());
        json.writeNumber(node.span().end());
        json.writeEndArray();
        json.writeStringField("raw", node.raw());
        if (node instanceof Parent || !node.children().isEmpty()) {
            json.writeArrayFieldStart("children");
            open.push(node.children().iterator());
        } else {
            json.writeEndObject();
        }
    }

    private void writePosition(String name, Position position) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("line", position.line());
        json.writeNumberField("column", position.column());
        json.writeEndObject();
    }

    private void writeFields(Map<?, ?> fields) throws IOException {
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.writeFieldName(String.valueOf(field.getKey()));
            writeValue(field.getValue());
        }
    }

    private void writeValue(@Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            writeFields(fields);
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(item);
            }
            json.writeEndArray();
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}

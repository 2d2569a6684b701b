package org.mdsum.ast;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a node's properties. Unlike {@code Map.of}, it keeps their order and allows null. */
final class PropertyList {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    PropertyList with(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    Map<String, @Nullable Object> toMap() {
        return Collections.unmodifiableMap(values);
    }
}

package org.mdsum.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Values that are each computed once, by the first thread to ask, while other keys stay free. */
final class Shared {
    private final Map<Object, AtomicReference<Object>> slots = new ConcurrentHashMap<>();

    <T> T get(Object key, Class<T> kind, Supplier<? extends T> create) {
        AtomicReference<Object> slot = slots.computeIfAbsent(key, absent -> new AtomicReference<>());
        synchronized (slot) {
            Object value = slot.get();
            if (value == null) {
                value = create.get();
                slot.set(value);
            }
            return kind.cast(value);
        }
    }

    <T> List<T> all(Class<T> kind) {
        List<T> values = new ArrayList<>();
        for (AtomicReference<Object> slot : slots.values()) {
            if (kind.isInstance(slot.get())) {
                values.add(kind.cast(slot.get()));
            }
        }
        return values;
    }
}

package org.mdsum.sentence.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads each language's data when it is first needed. */
final class Languages {
    /** The data that every language extends. */
    static final String COMMON = "common";

    private static final Map<String, Language> LOADED = new ConcurrentHashMap<>();

    private Languages() {}

    static Language named(String name) {
        Language language = LOADED.get(name);
        if (language == null) {
            // Two threads may both load a file. The results are alike, so either will do.
            Map<String, List<String>> file = DataFile.read(name);
            String base = file.getOrDefault("extends", List.of(COMMON)).get(0);
            language = new Language(name.equals(COMMON) ? null : named(base), file);
            LOADED.put(name, language);
        }
        return language;
    }
}

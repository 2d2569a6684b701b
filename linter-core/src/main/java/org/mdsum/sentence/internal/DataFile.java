package org.mdsum.sentence.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the data files: {@code key: words}, where indented lines go on with the list and {@code #} starts a comment line. */
final class DataFile {
    private static final String FOLDER = "org/mdsum/sentence/languages/";

    private DataFile() {}

    /** The lists of a file, by key. */
    static Map<String, List<String>> read(String name) {
        // The module looks on the class path alone; the class loader would first search the whole JDK.
        try (InputStream in = DataFile.class.getModule().getResourceAsStream(FOLDER + name + ".txt")) {
            if (in == null) {
                throw new IllegalStateException("The sentence data " + name + ".txt is missing from the class path");
            }
            return parse(name, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the sentence data " + name + ".txt", e);
        }
    }

    static Map<String, List<String>> parse(String name, String content) {
        Map<String, List<String>> lists = new HashMap<>();
        List<String> list = null;
        for (String line : content.split("\n", -1)) {
            if (line.isBlank() || line.trim().startsWith("#")) {
                continue;
            }
            int colon = line.charAt(0) <= ' ' ? -1 : line.indexOf(':');
            if (colon > 0 && !lists.containsKey(line.substring(0, colon))) {
                list = new ArrayList<>();
                lists.put(line.substring(0, colon), list);
            } else if (list == null || line.charAt(0) > ' ') {
                throw new IllegalStateException(name + ".txt: expected a new \"key:\" or an indented line: " + line);
            }
            for (String word : line.substring(colon + 1).trim().split(" ", -1)) {
                if (!word.isEmpty()) {
                    list.add(word);
                }
            }
        }
        return lists;
    }
}

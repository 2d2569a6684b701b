package org.mdsum.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A case from the files beside this class. Each has a line with its name and its Markdown as a JSON string, then its
 * {@link Outline}, then a blank line.
 */
record TreeCase(String name, String markdown, String outline) {
    private static final List<String> FILES = List.of("blocks", "gfm", "inlines");

    static List<TreeCase> all() {
        ObjectMapper json = new ObjectMapper();
        List<TreeCase> cases = new ArrayList<>();
        for (String file : FILES) {
            try (InputStream in = TreeCase.class.getResourceAsStream(file + ".trees")) {
                for (String entry : new String(in.readAllBytes(), UTF_8).split("\n\n")) {
                    String[] parts = (entry.stripTrailing() + "\n").split(" ", 2);
                    String[] body = parts[1].split("\n", 2);
                    cases.add(new TreeCase(parts[0], json.readValue(body[0], String.class), body[1]));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return cases;
    }

    @Override
    public String toString() {
        return name;
    }
}

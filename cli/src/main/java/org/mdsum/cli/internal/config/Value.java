package org.mdsum.cli.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdsum.cli.internal.UserError;
import org.mdsum.internal.Json;
import org.mdsum.internal.UnknownName;

/**
 * A value of the config, which knows where it was written.
 *
 * @param origin the file's name, or the flag, for messages
 * @param folder what relative paths in it start from
 * @param key its path in the file, such as {@code rules.heading-match}
 */
record Value(JsonNode json, String origin, Path folder, String key) {
    UserError error(String problem) {
        return new UserError(origin + ": " + (key.isEmpty() ? "" : key + ": ") + problem
                + (problem.endsWith(".") || problem.endsWith("?") ? "" : "."));
    }

    Value with(JsonNode other) {
        return new Value(other, origin, folder, key);
    }

    /** An object's members in their order. */
    Map<String, Value> members() {
        if (!json.isObject()) {
            throw mustBe("an object");
        }
        Map<String, Value> members = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : json.properties()) {
            String name = member.getKey();
            members.put(name, new Value(member.getValue(), origin, folder, key.isEmpty() ? name : key + "." + name));
        }
        return members;
    }

    /** An object's members, none of which may be unknown. */
    Map<String, Value> members(List<String> known) {
        Map<String, Value> members = members();
        for (String name : members.keySet()) {
            if (!known.contains(name)) {
                throw error(UnknownName.message("key", name, known));
            }
        }
        return members;
    }

    /** An array's items. A lone value stands for an array of one. */
    List<Value> items() {
        if (!json.isArray()) {
            return List.of(this);
        }
        List<Value> items = new ArrayList<>();
        json.forEach(item -> items.add(new Value(item, origin, folder, key + "[" + items.size() + "]")));
        return items;
    }

    String text() {
        if (!json.isTextual()) {
            throw mustBe("a string");
        }
        return json.asText();
    }

    List<String> texts() {
        return items().stream().map(Value::text).toList();
    }

    Path path() {
        try {
            return folder.resolve(text()).normalize();
        } catch (InvalidPathException e) {
            throw mustBe("a path");
        }
    }

    UserError mustBe(String expected) {
        return error("must be " + expected + ", not " + Json.compact(json));
    }
}

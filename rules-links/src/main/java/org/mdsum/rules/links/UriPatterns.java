package org.mdsum.rules.links;

import java.util.List;
import java.util.Optional;
import org.mdsum.rule.Option;
import org.mdsum.rule.OptionValue;
import org.mdsum.rule.Options;
import org.mdsum.rule.TextPattern;
import org.mdsum.rules.links.internal.Reference;

/** The value of {@code allowed} or {@code disallowed}. A list that is missing differs from an empty one. */
record UriPatterns(Optional<List<TextPattern>> links, Optional<List<TextPattern>> images) {
    private static final UriPatterns NONE = new UriPatterns(Optional.empty(), Optional.empty());

    static final Option<UriPatterns> ALLOWED = Option.of(
            "allowed",
            NONE,
            UriPatterns::read,
            "Lists of patterns, \"links\" and \"images\", of which one must match.");
    static final Option<UriPatterns> DISALLOWED = Option.of(
            "disallowed",
            NONE,
            UriPatterns::read,
            "Lists of patterns, \"links\" and \"images\", of which none may match.");

    Optional<List<TextPattern>> listFor(Reference link) {
        return link.isImage() ? images : links;
    }

    private static UriPatterns read(OptionValue value) {
        Option<Optional<List<TextPattern>>> links = list("links");
        Option<Optional<List<TextPattern>>> images = list("images");
        Options given = value.options(links, images);
        return new UriPatterns(given.get(links), given.get(images));
    }

    private static Option<Optional<List<TextPattern>>> list(String name) {
        return Option.optional(name, value -> value.list(OptionValue::pattern), "");
    }
}

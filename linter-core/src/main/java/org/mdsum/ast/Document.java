package org.mdsum.ast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The root of a tree. It spans the whole text. */
public final class Document extends Parent {
    private final @Nullable String language;
    private volatile @Nullable Map<String, Definition> definitions;

    /** Creates the root for a text. */
    public Document(SourceText source, List<? extends Node> children) {
        this(source, children, null);
    }

    /** Creates the root for a text whose markup names its language, as {@code <html lang>} does. */
    public Document(SourceText source, List<? extends Node> children, @Nullable String language) {
        super("Document", source.span(0, source.text().length()), children);
        this.language = language;
    }

    /** The language tag that the markup gives, as written. Front matter is no markup: its {@code lang} is not here. */
    public Optional<String> language() {
        return Optional.ofNullable(language);
    }

    /** The text that was parsed. */
    public SourceText source() {
        return span().source();
    }

    /** The definition that a reference with this label points to: the first, if there are several. */
    public Optional<Definition> definition(Label label) {
        Map<String, Definition> byIdentifier = definitions;
        if (byIdentifier == null) {
            byIdentifier = new HashMap<>();
            for (Definition definition : descendants(Definition.class)) {
                byIdentifier.putIfAbsent(definition.label().identifier(), definition);
            }
            definitions = byIdentifier;
        }
        return Optional.ofNullable(byIdentifier.get(label.identifier()));
    }
}

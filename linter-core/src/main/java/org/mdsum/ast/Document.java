package org.mdsum.ast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The root of a tree. It spans the whole text. */
public final class Document extends Parent {
    private volatile @Nullable Map<String, Definition> definitions;

    /** Creates the root for a text. */
    public Document(SourceText source, List<? extends Node> children) {
        super("Document", source.span(0, source.text().length()), children);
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

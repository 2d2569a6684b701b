package org.mdsum.ast;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block of code. */
public final class CodeBlock extends Literal {
    private final @Nullable String lang;
    private final @Nullable String meta;

    /** Creates the node over a span of its source. */
    public CodeBlock(Span span, @Nullable String lang, @Nullable String meta, String value) {
        super("CodeBlock", span, value);
        this.lang = lang;
        this.meta = meta;
    }

    /** The first word after the opening fence, or null. */
    public @Nullable String lang() {
        return lang;
    }

    /** What follows the language on the opening fence, or null. */
    public @Nullable String meta() {
        return meta;
    }

    @Override
    public Map<String, @Nullable Object> properties() {
        return new PropertyList()
                .with("lang", lang)
                .with("meta", meta)
                .with("value", value())
                .toMap();
    }
}

package org.mdsum.ast;

/** Plain text. Its value has entities and escapes decoded, and keeps soft line breaks. */
public final class Str extends Literal {

    /** Creates the node over a span of its source. */
    public Str(Span span, String value) {
        super("Str", span, value);
    }
}

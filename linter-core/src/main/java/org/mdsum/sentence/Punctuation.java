package org.mdsum.sentence;

import org.mdsum.ast.Literal;
import org.mdsum.ast.Span;

/** The stop, or run of stops, that ends a {@link Sentence}. */
public final class Punctuation extends Literal {
    Punctuation(Span span, String value) {
        super("Punctuation", span, value);
    }
}

package org.mdsum.sentence;

import org.mdsum.ast.Literal;
import org.mdsum.ast.Span;

/** The white space between two sentences. */
public final class WhiteSpace extends Literal {
    WhiteSpace(Span span, String value) {
        super("WhiteSpace", span, value);
    }
}

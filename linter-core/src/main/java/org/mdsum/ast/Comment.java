package org.mdsum.ast;

/** A comment, without its marks in the value. Markdown has none: its comments are {@link Html}. */
public final class Comment extends Literal {

    /** Creates the node over a span of its source. */
    public Comment(Span span, String value) {
        super("Comment", span, value);
    }
}

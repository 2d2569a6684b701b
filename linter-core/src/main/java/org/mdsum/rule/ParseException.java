package org.mdsum.rule;

/** Thrown by a {@link Processor} for a text that it cannot parse. It becomes a message on that file. */
public final class ParseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    /** Creates the exception from a sentence for the user and the offset that it is about. */
    public ParseException(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** Where in the text the trouble is. */
    public int offset() {
        return offset;
    }
}

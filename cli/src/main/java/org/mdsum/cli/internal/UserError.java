package org.mdsum.cli.internal;

/** Something that was asked for cannot be done. The message is all that the user sees, and the exit code is 2. */
public final class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UserError(String message) {
        super(message);
    }

    public UserError(String message, Throwable cause) {
        super(message, cause);
    }

    /** For an exception whose message was written for the user. */
    public UserError(Exception cause) {
        super(cause.getMessage(), cause);
    }
}

package org.mdsum.kernel.internal;

/** Hears of what is no result. Called from many threads. */
public interface RunListener {
    RunListener NONE = new RunListener() {};

    /** Whether to measure the rules' time, which itself takes some. */
    default boolean wantsTimes() {
        return false;
    }

    default void timed(String ruleId, long nanoseconds) {}

    /** A plug-in threw. The user has a message for it; this has the stack trace. */
    default void failed(Throwable cause) {}
}

package org.mdsum.rule;

/** A filter's way to silence messages on one file. */
public interface FilterContext extends Context {
    /** Drops the messages that a suppression covers. */
    void suppress(Suppression suppression);
}

package org.mdsum.rule;

/** How much a message matters. */
public enum Severity {
    /** Worth knowing. */
    INFO,
    /** Worth a look, but it does not fail the run. */
    WARNING,
    /** Fails the run. */
    ERROR
}

package org.mdsum.formats;

import org.mdsum.rule.ParseException;

/** The bound on a tree's depth, which lets the parsers and every rule recurse on an ordinary stack. */
final class Nesting {
    static final int LIMIT = 200;

    private Nesting() {}

    static void check(String format, int depth, int offset) {
        if (depth > LIMIT) {
            throw new ParseException(format + " is nested deeper than the limit of " + LIMIT + " levels.", offset);
        }
    }
}

package org.mdsum.rules.links.internal.local;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines that a fragment such as {@code L2}, {@code L1-L3} or {@code L1C4-L2C9} names. */
public record LineRange(int first, int last) {
    private static final Pattern SYNTAX = Pattern.compile("L(\\d{1,9})(?:C\\d+)?(?:-L?(\\d{1,9})(?:C\\d+)?)?");

    public static Optional<LineRange> parse(String fragment) {
        Matcher range = SYNTAX.matcher(fragment);
        if (!range.matches()) {
            return Optional.empty();
        }
        int from = Integer.parseInt(range.group(1));
        int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
        return Optional.of(new LineRange(Math.min(from, to), Math.max(from, to)));
    }
}

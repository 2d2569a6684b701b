package org.mdsum.rules.links.internal;

import org.mdsum.rule.TextPattern;

/** A URL, or a glob for URLs as minimatch reads it: {@code * ? [a-z] {a,b}}, and {@code **} across slashes. */
public final class UrlGlob {
    private final String written;
    private final TextPattern withDots;
    private final TextPattern withoutDots;

    /** Throws an {@link IllegalArgumentException} for a malformed glob. */
    public UrlGlob(String written) {
        this.written = written;
        this.withDots = compile(written, "[^/]");
        this.withoutDots = compile(written, "[^/.]");
    }

    /** Unless {@code dots} is set, a wildcard does not match the dot that starts a name. */
    public boolean matches(String url, boolean dots) {
        return written.equals(url) || (dots ? withDots : withoutDots).isFoundIn(url);
    }

    private static TextPattern compile(String glob, String firstOfName) {
        String name = "(?:" + firstOfName + "[^/]*)?";
        StringBuilder regex = new StringBuilder();
        int openBraces = 0;
        int at = 0;
        while (at < glob.length()) {
            char c = glob.charAt(at);
            boolean startsName = at == 0 || glob.charAt(at - 1) == '/';
            int length = 1;
            if (startsName && glob.startsWith("**/", at)) {
                regex.append("(?:").append(name).append("/)*");
                length = 3;
            } else if (startsName && glob.startsWith("**", at) && at + 2 == glob.length()) {
                regex.append(name).append("(?:/").append(name).append(")*");
                length = 2;
            } else if (c == '*') {
                regex.append(startsName ? name : "[^/]*");
            } else if (c == '?') {
                regex.append(startsName ? firstOfName : "[^/]");
            } else if (c == '[' && glob.indexOf(']', at) > at + 1) {
                length = glob.indexOf(']', at) + 1 - at;
                regex.append(glob.substring(at, at + length).replace("[!", "[^"));
            } else if (c == '{' && glob.indexOf('}', at) > 0) {
                regex.append("(?:");
                openBraces++;
            } else if (openBraces > 0 && (c == ',' || c == '}')) {
                regex.append(c == ',' ? '|' : ')');
                openBraces -= c == '}' ? 1 : 0;
            } else {
                regex.append("\\.+^$|()[]{}".indexOf(c) >= 0 ? "\\" : "").append(c);
            }
            at += length;
        }
        return TextPattern.parse("/^" + regex + "$/");
    }
}

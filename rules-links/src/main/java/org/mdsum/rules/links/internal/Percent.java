package org.mdsum.rules.links.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Percent-encoding as browsers have it: a plus sign is itself, and so is a percent sign that starts no escape. */
public final class Percent {
    private Percent() {}

    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            boolean isEscape = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2]);
            bytes[length++] = isEscape
                    ? (byte) (HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2]))
                    : bytes[at];
            at += isEscape ? 3 : 1;
        }
        return new String(bytes, 0, length, UTF_8);
    }

    /** A file name or an id as part of a URL. Letters of any script stay readable, and what is invisible is encoded. */
    public static String encodeName(String name) {
        return encode(name, c -> "%#?".indexOf(c) >= 0 || isInvisible(c));
    }

    public static String encode(String text, IntPredicate needsEscape) {
        StringBuilder encoded = new StringBuilder();
        HexFormat escapes = HexFormat.of().withPrefix("%").withUpperCase();
        text.codePoints().forEach(c -> {
            String character = Character.toString(c);
            encoded.append(needsEscape.test(c) ? escapes.formatHex(character.getBytes(UTF_8)) : character);
        });
        return encoded.toString();
    }

    private static boolean isInvisible(int c) {
        boolean isVariationSelector = c >= 0xFE00 && c <= 0xFE0F;
        return isVariationSelector
                || Character.isSpaceChar(c)
                || Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT;
    }
}

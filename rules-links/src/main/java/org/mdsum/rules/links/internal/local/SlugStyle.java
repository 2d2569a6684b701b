package org.mdsum.rules.links.internal.local;

import java.text.Normalizer;
import java.util.Locale;

/** How a renderer makes an id from the text of a heading. */
enum SlugStyle {
    GITHUB,
    GITLAB,
    MKDOCS,
    VITEPRESS;

    private static final String VITEPRESS_SEPARATORS = "~`!@#$%^&*()-_+=[]{}|\\;:\"'“”‘’<>,.?/";

    String slug(String heading) {
        return switch (this) {
            case GITHUB, GITLAB -> github(heading);
            case MKDOCS -> mkdocs(heading);
            case VITEPRESS -> vitepress(heading);
        };
    }

    /** Whether the renderer reads {@code {#id}} as an attribute, and not as text. */
    boolean readsAttributes() {
        return this == MKDOCS || this == VITEPRESS;
    }

    /** What stands before the number of a repeated heading. */
    char repeatMark() {
        return this == MKDOCS ? '_' : '-';
    }

    static String squeezeHyphens(CharSequence slug) {
        StringBuilder squeezed = new StringBuilder();
        for (int i = 0; i < slug.length(); i++) {
            if (i == 0 || slug.charAt(i) != '-' || slug.charAt(i - 1) != '-') {
                squeezed.append(slug.charAt(i));
            }
        }
        return squeezed.toString();
    }

    private static String github(String heading) {
        StringBuilder slug = new StringBuilder();
        for (int c : heading.toLowerCase(Locale.ROOT).codePoints().toArray()) {
            if (c == ' ' || c == '-') {
                slug.append('-');
            } else if (isWordPart(c)) {
                slug.appendCodePoint(c);
            }
        }
        return slug.toString();
    }

    private static boolean isWordPart(int c) {
        return switch (Character.getType(c)) {
            case Character.DECIMAL_DIGIT_NUMBER,
                    Character.CONNECTOR_PUNCTUATION,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK -> true;
            default -> Character.isAlphabetic(c);
        };
    }

    private static String mkdocs(String heading) {
        StringBuilder kept = new StringBuilder();
        for (char c : Normalizer.normalize(heading, Normalizer.Form.NFKD).toCharArray()) {
            if (c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-' || Character.isWhitespace(c))) {
                kept.append(Character.isWhitespace(c) ? ' ' : Character.toLowerCase(c));
            }
        }
        return squeezeHyphens(kept.toString().strip().replace(' ', '-'));
    }

    private static String vitepress(String heading) {
        StringBuilder kept = new StringBuilder();
        for (char c : Normalizer.normalize(heading, Normalizer.Form.NFKD).toCharArray()) {
            boolean isAccent = c >= 0x300 && c <= 0x36F;
            if (c >= ' ' && !isAccent) {
                kept.append(Character.isSpaceChar(c) || VITEPRESS_SEPARATORS.indexOf(c) >= 0 ? ' ' : c);
            }
        }
        String slug = squeezeHyphens(kept.toString().strip().replace(' ', '-')).toLowerCase(Locale.ROOT);
        return !slug.isEmpty() && slug.charAt(0) >= '0' && slug.charAt(0) <= '9' ? "_" + slug : slug;
    }
}

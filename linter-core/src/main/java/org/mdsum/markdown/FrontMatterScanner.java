package org.mdsum.markdown;

import org.jspecify.annotations.Nullable;
import org.mdsum.ast.FrontMatter;

/** Finds front matter before flexmark sees the text. A fence that is never closed is ordinary Markdown. */
final class FrontMatterScanner {
    private FrontMatterScanner() {}

    static @Nullable FrontMatter scan(Input input) {
        String text = input.text;
        if (isFence(text, 0, "---")) {
            return closedBy(input, FrontMatter.Syntax.YAML, "---", "...");
        }
        if (isFence(text, 0, "+++")) {
            return closedBy(input, FrontMatter.Syntax.TOML, "+++");
        }
        if (isFence(text, 0, ";;;")) {
            return closedBy(input, FrontMatter.Syntax.JSON, ";;;");
        }
        if (isFence(text, 0, "---json")) {
            return closedBy(input, FrontMatter.Syntax.JSON, "---");
        }
        // In a dialect, a brace opens an expression.
        return input.dialect == null && isFence(text, 0, "{") ? closedBy(input, FrontMatter.Syntax.JSON, "}") : null;
    }

    private static @Nullable FrontMatter closedBy(Input input, FrontMatter.Syntax syntax, String... fences) {
        String text = input.text;
        int first = nextLine(text, 0);
        for (int line = first; line < text.length(); line = nextLine(text, line)) {
            for (String fence : fences) {
                if (isFence(text, line, fence)) {
                    String value = text.substring(first, Math.max(first, Chars.skipLineEndBack(text, line)));
                    return new FrontMatter(input.span(0, Chars.endOfLine(text, line)), syntax, value);
                }
            }
        }
        return null;
    }

    private static boolean isFence(String text, int line, String fence) {
        return text.startsWith(fence, line) && Chars.isBlankToEndOfLine(text, line + fence.length());
    }

    private static int nextLine(String text, int line) {
        return Chars.skipLineEnd(text, Chars.endOfLine(text, line));
    }
}

package org.mdsum.formats;

import java.util.List;
import java.util.function.Function;
import org.mdsum.ast.Destination;
import org.mdsum.ast.Image;
import org.mdsum.ast.Link;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;
import org.mdsum.ast.Str;
import org.mdsum.formats.TexToken.Kind;

/** Reads links and images. Without its target, either is a command like any other. */
final class TexResources {
    private TexResources() {}

    /** From the command {@code url} or {@code href}. */
    static Node link(TexToken command, TexCursor rest, Function<TexCursor, List<Node>> reader) {
        rest.skipOptions();
        TexToken target = rest.take(Kind.LITERAL_ARGUMENT);
        if (target == null) {
            return Markup.command(command.value, rest.spanFrom(command), List.of());
        }
        Span written = rest.spanFrom(target).source().span(target.start + 1, target.end - 1);
        Destination destination = new Destination(unescaped(target.value.strip()), null, written.range());
        TexCursor text = command.value.equals("href") ? rest.argument() : null;
        List<Node> children = text == null ? List.of(new Str(written, unescaped(target.value))) : reader.apply(text);
        return new Link(rest.spanFrom(command), destination, children);
    }

    static Node image(TexToken command, TexCursor rest) {
        TexCursor options = rest.option();
        TexCursor file = rest.argumentAfterOptions();
        if (file == null) {
            return Markup.command(command.value, rest.spanFrom(command), List.of());
        }
        Span written = file.span();
        String path = unescaped(written.raw().strip())
                .replace("{", "")
                .replace("}", "")
                .replace("\"", "");
        String alt = options == null ? "" : altIn(options);
        return new Image(rest.spanFrom(command), new Destination(path, null, written.range()), alt);
    }

    /** The value of the option {@code alt}, in braces or up to the next comma. */
    private static String altIn(TexCursor options) {
        while (options.hasNext()) {
            TexToken token = options.next();
            String keys = token.kind == Kind.TEXT ? token.value : "";
            for (String option : keys.split(",", -1)) {
                String[] keyAndValue = option.split("=", 2);
                if (keyAndValue.length == 2 && keyAndValue[0].strip().equals("alt")) {
                    TexCursor braced = keyAndValue[1].isBlank() ? options.argument() : null;
                    return braced == null ? keyAndValue[1].strip() : wordsIn(braced);
                }
            }
        }
        return "";
    }

    private static String wordsIn(TexCursor content) {
        StringBuilder words = new StringBuilder();
        while (content.hasNext()) {
            TexToken token = content.next();
            if (token.kind == Kind.TEXT || token.kind == Kind.SYMBOL || token.kind == Kind.CODE) {
                words.append(token.value);
            }
        }
        return words.toString();
    }

    private static String unescaped(String target) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < target.length(); i++) {
            if (target.charAt(i) != '\\' || !Chars.isOneOf(Chars.at(target, i + 1), "%#&_~$")) {
                plain.append(target.charAt(i));
            }
        }
        return plain.toString();
    }
}

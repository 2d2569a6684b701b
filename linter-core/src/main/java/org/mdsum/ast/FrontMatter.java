package org.mdsum.ast;

/** The metadata at the top of a file. Its type name is {@code Yaml}, {@code Toml} or {@code Json}. */
public final class FrontMatter extends Literal {
    /** The language that front matter is written in. */
    public enum Syntax {
        /** Between {@code ---} lines. */
        YAML,
        /** Between {@code +++} lines. */
        TOML,
        /** Between {@code ;;;} lines or lone braces, or after {@code ---json}. */
        JSON
    }

    /** Creates the node over a span of its source. */
    public FrontMatter(Span span, Syntax syntax, String value) {
        super(typeName(syntax), span, value);
    }

    private static String typeName(Syntax syntax) {
        return switch (syntax) {
            case YAML -> "Yaml";
            case TOML -> "Toml";
            case JSON -> "Json";
        };
    }
}

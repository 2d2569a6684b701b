package org.mdsum.markdown;

import java.util.List;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;

/**
 * Syntax that takes the place of HTML in Markdown, as JSX does in MDX. With a dialect, {@link
 * MarkdownProcessor#parse(SourceText, Dialect)} knows no HTML and no indented code, so any block may be indented at
 * will. A link in angle brackets is looked for only where the dialect finds nothing.
 *
 * <p>An instance serves one text on one thread. Any method may throw a {@link org.mdsum.rule.ParseException}.
 */
public interface Dialect {
    /**
     * The offset in the source at which a block of this dialect ends, or -1 if none starts here. The block takes whole
     * lines. Asked of every line that starts with {@code <} or <code>{</code>, or with a letter in its first column.
     *
     * @param start the line's first character, after the marks of its containers and its indentation
     * @param afterText whether the line would otherwise continue a paragraph or a table
     */
    int blockEnd(int start, boolean afterText);

    /**
     * The nodes of a block; with none, it becomes {@link org.mdsum.ast.Html}. Its span stops short of {@link #blockEnd}
     * if the quote or list item around it does.
     */
    List<Node> block(Span span);

    /**
     * The index at which inline syntax ends, or -1 if none starts here. Asked at each {@code <} and <code>{</code>
     * outside code.
     *
     * @param text a paragraph, heading or cell, without the marks of its containers; or, at the start of a line, the
     *     whole source
     * @param offset where the character at {@code start} is in the source
     */
    int inlineEnd(String text, int start, int offset);

    /** The node for inline syntax, given its part of the text that {@link #inlineEnd} saw. */
    Node inline(Span span, String text);

    /** Regroups the blocks of one container before they get their parent: those between two tags, for instance. */
    List<Node> nest(List<Node> blocks);
}

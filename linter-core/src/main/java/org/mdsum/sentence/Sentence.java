package org.mdsum.sentence;

import java.util.List;
import org.mdsum.ast.Node;
import org.mdsum.ast.Parent;
import org.mdsum.ast.Range;
import org.mdsum.ast.Span;

/**
 * A sentence of a paragraph. Its children are the paragraph's own inline nodes, which keep their parents; the parts
 * of those that it shares with another sentence; and the {@link Punctuation} that ends it.
 */
public final class Sentence extends Parent {
    /**
     * A quotation or bracket.
     *
     * @param opening the opening mark
     * @param closing the closing mark
     * @param range the marks and what is between them, in the source
     */
    public record Pair(char opening, char closing, Range range) {}

    private final List<Pair> pairs;

    Sentence(Span span, List<Node> children, List<Pair> pairs) {
        super("Sentence", span, children);
        this.pairs = List.copyOf(pairs);
    }

    /** The quotations and brackets that open and close in this sentence, in the order in which they open. */
    public List<Pair> pairs() {
        return pairs;
    }
}

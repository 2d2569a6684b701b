package org.mdsum.markdown;

import com.vladsch.flexmark.util.ast.Block;
import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.Definition;
import org.mdsum.ast.Node;
import org.mdsum.ast.Paragraph;

/** Reads flexmark's paragraphs: the definitions that open one, and then its inline content. */
final class Paragraphs {
    private Paragraphs() {}

    /** Notes every label that is defined inside a block, since a reference may come before its definition. */
    static void findLabels(Input input, Block parent) {
        for (var child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof com.vladsch.flexmark.ast.Paragraph paragraph) {
                noteLabels(input, paragraph);
            } else if (child instanceof Block block) {
                findLabels(input, block);
            }
        }
    }

    static void addNodes(Input input, com.vladsch.flexmark.ast.Paragraph paragraph, List<Node> out) {
        Content content = Content.ofLines(input, paragraph.getContentLines());
        int start = Definitions.read(content, out);
        if (paragraph.getPrevious() == null && BlockReader.of(paragraph.getParent()) instanceof ItemReader item) {
            start = item.readTaskBox(content.text, start);
        }
        if (start < content.text.length()) {
            out.add(new Paragraph(content.span(start, content.text.length()), InlineScanner.scan(content, start)));
        }
    }

    /** Few paragraphs open with a bracket. Reading those twice spares keeping something for each. */
    private static void noteLabels(Input input, com.vladsch.flexmark.ast.Paragraph paragraph) {
        if (input.text.charAt(paragraph.getLineChars(0).getStartOffset()) != '[') {
            return;
        }
        List<Definition> definitions = new ArrayList<>();
        Definitions.read(Content.ofLines(input, paragraph.getContentLines()), definitions);
        for (Definition definition : definitions) {
            input.linkIdentifiers.add(definition.label().identifier());
        }
    }
}

package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Header;
import org.mdsum.ast.Node;

/** An ATX or Setext heading. flexmark's parser is quadratic in spaces, and takes definitions into a heading. */
final class HeadingReader extends BlockReader {
    private static final int MAX_DEPTH = 6;

    private final int depth;
    private final Content content;

    private HeadingReader(Input input, ParserState state, int start, int depth, Content content) {
        super(input, state, start);
        this.depth = depth;
        this.content = content;
    }

    static @Nullable BlockStart tryAtx(Input input, ParserState state) {
        String text = input.text;
        int start = Lines.firstNonSpace(state);
        int afterMarks = Chars.skipRun(text, start, '#');
        if (afterMarks - start > MAX_DEPTH || !Chars.endsWord(Chars.at(text, afterMarks))) {
            return null;
        }
        int textStart = Chars.skipSpaces(text, afterMarks);
        int textEnd = Chars.skipSpacesBack(text, Lines.end(state), textStart);
        int closingMarks = textEnd;
        while (closingMarks > textStart && text.charAt(closingMarks - 1) == '#') {
            closingMarks--;
        }
        if (Chars.isSpace(text.charAt(closingMarks - 1))) {
            textEnd = closingMarks;
        }
        Content content = Content.between(input, textStart, textEnd);
        return new HeadingReader(input, state, start, afterMarks - start, content).startWithWholeLine(state);
    }

    static @Nullable BlockStart trySetext(Input input, ParserState state, BlockParser open) {
        int underline = Lines.firstNonSpace(state);
        char mark = input.text.charAt(underline);
        if (!open.isParagraphParser()
                || !Chars.isBlankToEndOfLine(input.text, Chars.skipRun(input.text, underline, mark))) {
            return null;
        }
        List<BasedSequence> lines = open.getBlockContent().getLines();
        Content content = Content.ofLines(input, lines);
        int afterDefinitions = Definitions.read(content, new ArrayList<>());
        if (afterDefinitions == content.text.length()) {
            return null;
        }
        int start = content.sourceOffset(afterDefinitions);
        int firstLine = 0;
        while (lines.get(firstLine).getEndOffset() <= start) {
            firstLine++;
        }
        if (firstLine > 0) {
            content = Content.ofLines(input, lines.subList(firstLine, lines.size()));
        }
        return new HeadingReader(input, state, start, mark == '=' ? 1 : 2, content)
                .startInPlaceOf(open.getBlockContent(), firstLine, state);
    }

    @Override
    Node toNode(List<Node> children) {
        return new Header(span(), depth, InlineScanner.scan(content, 0));
    }
}

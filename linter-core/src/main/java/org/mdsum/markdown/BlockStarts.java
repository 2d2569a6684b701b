package org.mdsum.markdown;

import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.IndentedCodeBlockParser;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Offers a line only to the kinds of block that can start with its first character, in order of precedence. */
final class BlockStarts implements CustomBlockParserFactory, BlockParserFactory {
    private final Input input;
    private final BlockParserFactory quotes;
    private final BlockParserFactory indentedCode;

    /** The end of the dialect's syntax that opens a line of text. A {@code >} that ends a long tag starts no quote. */
    private int inlineUntil;

    BlockStarts(Input input, DataHolder options) {
        this.input = input;
        this.quotes = new BlockQuoteParser.Factory().apply(options);
        this.indentedCode = new IndentedCodeBlockParser.Factory().apply(options);
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        if (input.isCodeIndent(state.getIndent())) {
            return indentedCode.tryStart(state, matched);
        }
        BlockParser open = matched.getBlockParser();
        if (!open.isParagraphParser()) {
            inlineUntil = 0;
        } else if (Lines.firstNonSpace(state) < inlineUntil) {
            return null;
        }
        return switch (input.text.charAt(Lines.firstNonSpace(state))) {
            case '#' -> HeadingReader.tryAtx(input, state);
            case '=' -> tryEqualsSign(state, open);
            case '!', '?' -> tryAdmonition(state, open);
            case '`', '~' -> FenceReader.tryStart(input, state);
            case '<' -> input.dialect == null ? HtmlBlockReader.tryStart(input, state) : tryDialect(state);
            case '|', ':' -> TableReader.tryStart(input, state, open);
            case '_' -> RuleReader.tryStart(input, state);
            case '-' -> tryDash(state, open);
            case '*' -> tryRuleOrItem(state, open);
            case '+', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> tryItem(state, open);
            case '>' -> withinLimit(quotes.tryStart(state, matched), state, open);
            case '[' -> withinLimit(FootnoteReader.tryStart(input, state), state, open);
            default -> tryDialect(state);
        };
    }

    private @Nullable BlockStart tryDialect(ParserState state) {
        Dialect dialect = input.dialect;
        BlockStart block = dialect == null ? null : DialectReader.tryStart(input, state, dialect);
        if (dialect != null && block == null) {
            inlineUntil = DialectReader.endOfInlineRun(input.text, Lines.firstNonSpace(state), dialect);
        }
        return block;
    }

    private @Nullable BlockStart tryEqualsSign(ParserState state, BlockParser open) {
        BlockStart heading = HeadingReader.trySetext(input, state, open);
        return heading != null ? heading : tryAdmonition(state, open);
    }

    private @Nullable BlockStart tryAdmonition(ParserState state, BlockParser open) {
        return withinLimit(AdmonitionReader.tryStart(input, state), state, open);
    }

    private @Nullable BlockStart tryDash(ParserState state, BlockParser open) {
        BlockStart start = HeadingReader.trySetext(input, state, open);
        if (start == null) {
            start = tryRuleOrItem(state, open);
        }
        return start != null ? start : TableReader.tryStart(input, state, open);
    }

    private @Nullable BlockStart tryRuleOrItem(ParserState state, BlockParser open) {
        BlockStart rule = RuleReader.tryStart(input, state);
        return rule != null ? rule : tryItem(state, open);
    }

    private @Nullable BlockStart tryItem(ParserState state, BlockParser open) {
        return withinLimit(ItemReader.tryStart(input, state, open), state, open);
    }

    private static @Nullable BlockStart withinLimit(
            @Nullable BlockStart container, ParserState state, BlockParser open) {
        if (container != null && state.getActiveBlockParsers().size() > Nesting.LIMIT) {
            // The document counts in place of the new container. A list and its item are one level.
            int depth = 0;
            for (BlockParser parser : state.getActiveBlockParsers()) {
                if (parser.isContainer() && !(parser instanceof ListReader)) {
                    depth++;
                }
                if (parser == open) {
                    break;
                }
            }
            Nesting.check(depth, Lines.firstNonSpace(state));
        }
        return container;
    }

    @Override
    public BlockParserFactory apply(DataHolder options) {
        return this;
    }

    @Override
    public Set<Class<?>> getAfterDependents() {
        return Set.of();
    }

    @Override
    public Set<Class<?>> getBeforeDependents() {
        return Set.of();
    }

    @Override
    public boolean affectsGlobalScope() {
        return false;
    }
}

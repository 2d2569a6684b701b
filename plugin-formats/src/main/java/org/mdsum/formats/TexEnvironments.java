package org.mdsum.formats;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Alignment;
import org.mdsum.ast.BlockQuote;
import org.mdsum.ast.ListItem;
import org.mdsum.ast.ListNode;
import org.mdsum.ast.Node;
import org.mdsum.ast.SourceText;
import org.mdsum.ast.Span;
import org.mdsum.ast.Strong;
import org.mdsum.ast.Table;
import org.mdsum.ast.TableCell;
import org.mdsum.ast.TableRow;
import org.mdsum.formats.LatexTree.Place;
import org.mdsum.formats.TexToken.Kind;

/** Reads an environment whose content is text. Any that has items is a list. */
final class TexEnvironments {
    private static final Set<String> TABLES = Chars.words("longtable tabular tabular* tabularx tabulary");
    private static final Set<String> QUOTES = Chars.words("displayquote quotation quote verse");

    private final LatexTree tree;

    TexEnvironments(LatexTree tree) {
        this.tree = tree;
    }

    Node read(TexToken begin, TexCursor rest, Place outer) {
        String name = begin.value;
        TexCursor content = rest.enter();
        Span span = rest.spanFrom(begin);
        if (TABLES.contains(name)) {
            content.skipArguments(TexVocabulary.leadingArguments(name) - 1);
            List<Alignment> columns = columns(content.argumentAfterOptions());
            return new Table(span, columns, rows(content));
        }
        Place place = name.equals("thebibliography") ? Place.ASIDE : outer;
        content.skipArguments(TexVocabulary.leadingArguments(name));
        if (content.touches(Kind.OPEN_BRACKET)
                || isList(name)
                || name.startsWith("figure")
                || name.startsWith("table")) {
            content.option();
        }
        List<Node> children = new ArrayList<>();
        while (content.touches(Kind.OPEN_BRACE)) {
            // A title, as a slide has, or a setting: rules may read it, but it is no paragraph.
            children.addAll(tree.blocks(requireNonNull(content.argument()), Place.ASIDE));
        }
        children.addAll(tree.blocks(content.until(token -> token.isCommand("item")), place));
        boolean list = content.hasNext() || isList(name);
        while (content.hasNext()) {
            children.add(item(content.next(), content.until(token -> token.isCommand("item")), place));
        }
        if (list) {
            boolean ordered = name.contains("enum");
            return new ListNode(span, ordered, ordered ? 1 : null, false, children);
        }
        return QUOTES.contains(name) ? new BlockQuote(span, children) : Markup.environment(name, span, children);
    }

    private static boolean isList(String name) {
        return name.equals("itemize") || name.equals("enumerate") || name.equals("description");
    }

    /** The label of an item opens its first paragraph, in bold. */
    private Node item(TexToken command, TexCursor content, Place place) {
        Flow flow = new Flow();
        TexToken bracket = content.take(Kind.OPEN_BRACKET);
        if (bracket != null) {
            List<Node> label = tree.flow(content.enter(), Place.ASIDE).nodes();
            flow.add(new Strong(content.spanFrom(bracket), label));
        }
        SourceText source = content.span().source();
        tree.addAll(content, place, flow);
        List<Node> children = flow.asBlocks(place == Place.BODY);
        return new ListItem(source.span(command.start, Flow.endOf(children, command.end)), false, null, children);
    }

    private List<Node> rows(TexCursor table) {
        List<Node> rows = new ArrayList<>();
        while (table.hasNext()) {
            addRow(table.until(token -> token.isCommand("\\") || token.isCommand("tabularnewline")), rows);
            if (table.hasNext()) {
                table.next();
            }
            if (table.touches(Kind.OPEN_BRACKET)) {
                table.option();
            }
        }
        return rows;
    }

    private void addRow(TexCursor row, List<Node> rows) {
        Span span = row.span();
        List<Node> cells = new ArrayList<>();
        while (row.hasNext()) {
            TexCursor cell = row.until(token -> token.kind == Kind.AMPERSAND);
            Span cellSpan = cell.span();
            Flow content = tree.flow(cell, Place.ASIDE);
            if (cells.isEmpty()
                    && !row.hasNext()
                    && Flow.textOf(content.nodes()).isBlank()) {
                // Rules and comments, such as follow the last row, make no row.
                rows.addAll(content.asBlocks(false));
                return;
            }
            cells.add(new TableCell(cellSpan, content.trimmed()));
            if (row.hasNext()) {
                row.next();
            }
        }
        if (!cells.isEmpty()) {
            rows.add(new TableRow(span, cells));
        }
    }

    /** One for each letter outside braces, as in <code>l|cp{2cm}</code>. */
    private static List<Alignment> columns(@Nullable TexCursor specification) {
        List<Alignment> columns = new ArrayList<>();
        while (specification != null && specification.hasNext()) {
            TexToken token = specification.next();
            if (token.kind == Kind.OPEN_BRACE) {
                specification.enter();
            } else if (token.kind == Kind.TEXT) {
                token.value.chars().filter(Character::isLetter).forEach(letter -> columns.add(alignment(letter)));
            }
        }
        return columns;
    }

    private static Alignment alignment(int letter) {
        return switch (letter) {
            case 'l' -> Alignment.LEFT;
            case 'c' -> Alignment.CENTER;
            case 'r' -> Alignment.RIGHT;
            default -> Alignment.NONE;
        };
    }
}

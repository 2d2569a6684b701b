package org.mdsum.markdown;

import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.Delete;
import org.mdsum.ast.Emphasis;
import org.mdsum.ast.Node;
import org.mdsum.ast.Span;
import org.mdsum.ast.Strong;

/** Runs of {@code *}, {@code _} and {@code ~}, and their pairing into emphasis and strike-through in linear time. */
final class Delimiters {
    private static final String MARKS = "*_~";
    private static final int KINDS_OF_CLOSER = MARKS.length() * 6;

    private static final class Run {
        final char mark;
        final int length;
        final boolean canOpen;
        final boolean canClose;

        /** The part of the run that no pair has used yet. */
        int start;

        int end;

        Run(char mark, int start, int end, boolean canOpen, boolean canClose) {
            this.mark = mark;
            this.length = end - start;
            this.start = start;
            this.end = end;
            this.canOpen = canOpen;
            this.canClose = canClose;
        }

        boolean isClosedBy(Run closer) {
            if (mark != closer.mark || mark == '~') {
                return mark == closer.mark && length == closer.length;
            }
            boolean ambiguous = canClose || closer.canOpen;
            return !ambiguous || (length + closer.length) % 3 != 0 || length % 3 == 0;
        }

        /** Closers of the same kind close the same runs. */
        int kind() {
            return MARKS.indexOf(mark) * 6 + (canOpen ? 3 : 0) + length % 3;
        }
    }

    private final Content content;
    private final InlineNodes nodes;
    private final List<Run> runs = new ArrayList<>();

    Delimiters(Content content, InlineNodes nodes) {
        this.content = content;
        this.nodes = nodes;
    }

    /** Notes the run at an offset, and returns its end. */
    int scan(int start) {
        String text = content.text;
        char mark = text.charAt(start);
        int end = Chars.skipRun(text, start, mark);
        char before = Chars.at(text, start - 1);
        char after = Chars.at(text, end);
        boolean left = flanks(after, before);
        boolean right = flanks(before, after);
        boolean canOpen = left && (mark != '_' || !right || Chars.isUnicodePunctuation(before));
        boolean canClose = right && (mark != '_' || !left || Chars.isUnicodePunctuation(after));
        if ((canOpen || canClose) && (mark != '~' || end - start <= 2)) {
            runs.add(new Run(mark, start, end, canOpen, canClose));
        }
        return end;
    }

    private static boolean flanks(char inside, char outside) {
        return !Chars.isUnicodeSpace(inside)
                && (!Chars.isUnicodePunctuation(inside)
                        || Chars.isUnicodeSpace(outside)
                        || Chars.isUnicodePunctuation(outside));
    }

    /** Forgets the runs from an offset on. */
    void dropFrom(int offset) {
        while (!runs.isEmpty() && runs.get(runs.size() - 1).start >= offset) {
            runs.remove(runs.size() - 1);
        }
    }

    /** Pairs the runs from an offset on, and wraps the nodes between each pair. Runs left over are text. */
    void pairFrom(int offset) {
        int first = runs.size();
        while (first > 0 && runs.get(first - 1).start >= offset) {
            first--;
        }
        if (runs.size() - first > 1) {
            pair(first, nodes.takeFrom(offset));
        }
        while (runs.size() > first) {
            runs.remove(runs.size() - 1);
        }
    }

    private void pair(int first, List<InlineNodes.Placed> inside) {
        List<Run> openers = new ArrayList<>();
        int[] searchedUpTo = new int[KINDS_OF_CLOSER];
        int next = 0;
        for (int i = first; i < runs.size(); i++) {
            Run run = runs.get(i);
            while (next < inside.size() && inside.get(next).start() < run.start) {
                nodes.putBack(inside.get(next++));
            }
            if (run.canClose) {
                close(run, openers, searchedUpTo);
            }
            if (run.canOpen && run.start < run.end) {
                openers.add(run);
            }
        }
        while (next < inside.size()) {
            nodes.putBack(inside.get(next++));
        }
    }

    /** No opener before {@code searchedUpTo[kind]} suits that kind of closer, so none is looked at twice. */
    private void close(Run closer, List<Run> openers, int[] searchedUpTo) {
        int kind = closer.kind();
        int index = openers.size() - 1;
        while (closer.start < closer.end && index >= 0 && openers.get(index).start >= searchedUpTo[kind]) {
            Run opener = openers.get(index);
            if (opener.isClosedBy(closer)) {
                wrap(opener, closer);
                int kept = opener.start < opener.end ? index + 1 : index;
                while (openers.size() > kept) {
                    openers.remove(openers.size() - 1);
                }
                index = kept;
            }
            index--;
        }
        if (closer.start < closer.end) {
            searchedUpTo[kind] = closer.start;
        }
    }

    private void wrap(Run opener, Run closer) {
        int marks = Math.min(2, Math.min(opener.end - opener.start, closer.end - closer.start));
        int start = opener.end - marks;
        int end = closer.start + marks;
        List<Node> children = nodes.takeChildren(start + marks, end - marks);
        opener.end = start;
        closer.start = end;
        Span span = content.span(start, end);
        Node node;
        if (opener.mark == '~') {
            node = new Delete(span, children);
        } else {
            node = marks == 2 ? new Strong(span, children) : new Emphasis(span, children);
        }
        nodes.addParent(node, start, end);
    }
}

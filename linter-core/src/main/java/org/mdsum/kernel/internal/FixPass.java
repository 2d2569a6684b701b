package org.mdsum.kernel.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mdsum.ast.Range;
import org.mdsum.rule.Fix;
import org.mdsum.rule.Message;

/** One round of edits. Of two that overlap, the later in the text wins, and the other waits for the next round. */
record FixPass(String output, List<Message> applied) {
    private record Edit(int order, Fix fix, Message message) {}

    static FixPass apply(String text, List<Message> messages) {
        List<Edit> edits = new ArrayList<>();
        for (Message message : messages) {
            Fix fix = message.fix();
            if (fix != null
                    && !fix.text()
                            .equals(text.substring(
                                    fix.range().start(), fix.range().end()))) {
                edits.add(new Edit(edits.size(), fix, message));
            }
        }
        if (edits.isEmpty()) {
            return new FixPass(text, List.of());
        }
        // Insertions at one offset end up in the order of their messages.
        edits.sort(Comparator.comparingInt((Edit edit) -> edit.fix().range().end())
                .thenComparingInt(edit -> edit.fix().range().start())
                .thenComparingInt(Edit::order)
                .reversed());
        Deque<String> pieces = new ArrayDeque<>();
        Deque<Message> applied = new ArrayDeque<>();
        Set<Fix> made = new HashSet<>();
        int untouchedEnd = text.length();
        for (Edit edit : edits) {
            Range range = edit.fix().range();
            if (range.end() <= untouchedEnd && made.add(edit.fix())) {
                pieces.push(text.substring(range.end(), untouchedEnd));
                pieces.push(edit.fix().text());
                untouchedEnd = range.start();
            }
            if (made.contains(edit.fix())) {
                applied.push(edit.message());
            }
        }
        pieces.push(text.substring(0, untouchedEnd));
        return new FixPass(String.join("", pieces), List.copyOf(applied));
    }
}

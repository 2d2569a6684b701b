package org.mdsum.formats.internal.latex;

import java.util.ArrayList;
import java.util.List;
import org.mdsum.ast.Rendering.Origin;
import org.mdsum.support.internal.text.Chars;
import org.mdsum.support.internal.text.Omission;

/** Collects what is left of a document once its macros and includes are replaced. Packages add nothing to it. */
final class ExpandedText {
    private final MappedText.Builder text = new MappedText.Builder();
    private final List<Omission> omissions = new ArrayList<>();

    /** Copies from an offset to where the input now is. */
    void copy(Input in, int start) {
        copy(in, start, in.at);
    }

    void copy(Input in, int start, int end) {
        if (!in.part.isPackage()) {
            text.append(in.source, start, end);
        }
    }

    void write(String piece, Command cause) {
        if (!cause.input().part.isPackage()) {
            text.append(piece, cause.place());
        }
    }

    /** Gives the reason for words that are missing from the lines that a command has just taken. */
    void omit(Command command, String reason, boolean guess) {
        Input in = command.input();
        if (in.depth == 0 && !in.part.isPackage() && in.at > command.start()) {
            Origin place = command.place();
            Omission.Removed removed =
                    new Omission.Removed(place.file(), place.line(), in.text.substring(command.start(), in.at));
            omissions.add(new Omission(length(), removed, reason, guess));
        }
    }

    List<Omission> omissions() {
        return omissions;
    }

    /** Copies up to the next command. A line is blank in the result only if it is blank in the input. */
    void copyText(Input in) {
        while (in.hasNext() && in.peek() != '\\') {
            // Without indentation, a heading's line starts in the heading's own file.
            int start = text.isAtLineStart() ? Chars.skipSpaces(in.text, in.at) : in.at;
            in.at = start;
            while (in.hasNext() && !Chars.isOneOf(in.peek(), "\\%\n")) {
                in.at++;
            }
            if (in.peek() == '%') {
                in.at = Chars.endOfLine(in.text, in.at);
            }
            copy(in, start);
            if (in.peek() == '\n') {
                endLine(in);
            }
        }
    }

    int length() {
        return text.length();
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    MappedText build() {
        return text.build();
    }

    private void endLine(Input in) {
        int before = in.at - 1;
        while (Chars.isOneOf(Chars.at(in.text, before), " \t")) {
            before--;
        }
        boolean blank = before < 0 ? in.depth == 0 : in.text.charAt(before) == '\n';
        if (!in.part.isPackage()) {
            Origin place = in.source.originAt(in.at);
            if (blank != text.isAtLineStart()) {
                text.append(blank ? "\n" : "%", place);
            }
            text.append("\n", place);
        }
        in.at++;
    }
}

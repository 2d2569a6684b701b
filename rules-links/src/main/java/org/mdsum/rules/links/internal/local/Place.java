package org.mdsum.rules.links.internal.local;

import java.nio.file.Path;

/** What the path of a link comes to. */
sealed interface Place {
    Place MISSING = new Missing();
    Place OUTSIDE = new Outside();

    record File(Path path) implements Place {}

    record Folder(Path path) implements Place {}

    record Missing() implements Place {}

    record Outside() implements Place {}

    /** Nothing is there, but something is at another path, which is written as in the link. */
    record Misspelt(String better, boolean onlyInCase) implements Place {}
}

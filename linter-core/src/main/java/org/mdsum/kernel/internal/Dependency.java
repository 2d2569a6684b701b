package org.mdsum.kernel.internal;

import java.nio.file.Path;

/** Something about another file that a result rests on. */
public record Dependency(Path path, Aspect aspect) {
    /** What was asked about the path. */
    public enum Aspect {
        KIND,
        TEXT,
        LISTING
    }
}

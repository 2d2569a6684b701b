package org.mdsum.rule;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Files as the host sees them: on disk, or with an editor's unsaved changes. Implementations are thread-safe. */
public interface Workspace {
    /** What a path names, after following symbolic links. */
    enum Kind {
        /** A regular file. */
        FILE,
        /** A folder. */
        FOLDER,
        /** Nothing that can be read. */
        MISSING
    }

    /** What is at a path. */
    Kind kind(Path path);

    /**
     * The decoded text of a file, without its byte-order mark.
     *
     * @throws IOException with a message for the user that names the file and the cause
     */
    String read(Path file) throws IOException;

    /**
     * The names in a folder, sorted.
     *
     * @throws IOException with a message for the user that names the folder and the cause
     */
    List<String> list(Path folder) throws IOException;

    /** Where a path leads once its symbolic links are followed; the path itself if nothing is there on disk. */
    default Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException nothingThere) {
            return path;
        }
    }
}

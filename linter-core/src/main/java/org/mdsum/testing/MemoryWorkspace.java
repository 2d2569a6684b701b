package org.mdsum.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mdsum.ast.SourceText;
import org.mdsum.internal.io.FileNames;
import org.mdsum.rule.Workspace;

/** A few texts by their absolute paths, and the folders that those imply. */
record MemoryWorkspace(Map<Path, String> files) implements Workspace {
    @Override
    public Kind kind(Path path) {
        if (files.containsKey(path)) {
            return Kind.FILE;
        }
        return files.keySet().stream().anyMatch(file -> file.startsWith(path)) ? Kind.FOLDER : Kind.MISSING;
    }

    @Override
    public Path realPath(Path path) {
        return path;
    }

    @Override
    public String read(Path file) throws IOException {
        String text = files.get(file);
        if (text == null) {
            throw new IOException("Cannot read " + FileNames.name(file) + ": no such file.");
        }
        return SourceText.of(text).text();
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        if (kind(folder) != Kind.FOLDER) {
            throw new IOException("Cannot list " + FileNames.name(folder) + ": no such folder.");
        }
        return files.keySet().stream()
                .filter(file -> file.startsWith(folder))
                .map(file -> folder.relativize(file).getName(0).toString())
                .distinct()
                .sorted()
                .toList();
    }
}

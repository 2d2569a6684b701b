package org.mdsum.cli.internal.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.cli.internal.config.Request;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.rule.Workspace;

/** The project of each folder, kept for as long as its config files and JARs stay the same. For one thread. */
final class Projects {
    private record Loaded(Project project, List<String> state) {}

    private final Request request;
    private final Workspace configFiles;
    private final Map<Path, Loaded> byFolder = new HashMap<>();

    Projects(Request request, Buffers buffers) {
        this.request = request;
        this.configFiles = buffers.over(new Disk(request.folder(), request.encoding(), Disk.DEFAULT_MAX_BYTES));
    }

    /** The project as if mdsum were run beside the file. Throws a user error if its config is broken. */
    Project of(Path file) {
        Path folder = FileNames.folder(file);
        Loaded loaded = byFolder.get(folder);
        if (loaded == null || !loaded.state().equals(stateOf(loaded.project()))) {
            Project project = Project.load(request.in(folder), configFiles);
            if (loaded != null) {
                loaded.project().close();
            }
            loaded = new Loaded(project, stateOf(project));
            byFolder.put(folder, loaded);
        }
        return loaded.project();
    }

    /** Looked at before each check, since not every editor reports changes on disk. */
    private List<String> stateOf(Project project) {
        List<String> state = new ArrayList<>(List.of(String.valueOf(Project.configFile(project.request()))));
        for (Path file : project.configFiles()) {
            try {
                state.add(configFiles.read(file));
            } catch (IOException e) {
                state.add(e.toString());
            }
        }
        project.catalog()
                .jars()
                .forEach(jar ->
                        state.add(jar.toFile().length() + " " + jar.toFile().lastModified()));
        return state;
    }
}

package org.mdsum.cli.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.files.IgnoreRules;
import org.mdsum.internal.Json;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.FileNames;
import org.mdsum.kernel.internal.Enabled;
import org.mdsum.rule.Rule;
import org.mdsum.rule.Workspace;

/** The config and plug-ins that apply in a folder. All of it is validated on loading. Thread-safe. */
public final class Project implements AutoCloseable {
    public static final String CONFIG_NAME = Config.FILE_NAME;
    public static final String IGNORE_NAME = ".mdsumignore";

    private final Request request;
    private final Config config;
    private final Disk disk;
    private final Catalog catalog;
    private final Map<String, Value> jarRules = new LinkedHashMap<>();
    private final Map<List<Integer>, Selection> selections = new ConcurrentHashMap<>();

    private Project(Request request, Config config) {
        this.request = request;
        this.config = config;
        int maxBytes = Objects.requireNonNullElse(request.maxFileSize(), config.maxFileSize);
        this.disk = new Disk(request.folder(), request.encoding(), maxBytes);
        this.catalog = new Catalog(disk);
    }

    public static Project load(Request request) {
        return load(request, new Disk(request.folder(), request.encoding(), Disk.DEFAULT_MAX_BYTES));
    }

    /** Reads the config through a workspace, which may have an editor's unsaved text. */
    public static Project load(Request request, Workspace configFiles) {
        Config config = new Config();
        Path file = configFile(request);
        if (file != null) {
            try {
                config.read(file, configFiles, request.folder(), List.of());
            } catch (IOException e) {
                throw new UserError(e);
            }
        }
        Project project = new Project(request, config);
        project.loadJars();
        project.base();
        for (int i = 0; i < config.overrides.size(); i++) {
            project.selection(List.of(i));
        }
        return project;
    }

    /** The config that a request comes to, or null if there is none. */
    public static @Nullable Path configFile(Request request) {
        if (!request.useConfig()) {
            return null;
        }
        return request.config() == null ? findUpward(request.folder(), CONFIG_NAME) : request.config();
    }

    public Request request() {
        return request;
    }

    public Disk disk() {
        return disk;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The config file, then those that it extends. */
    public List<Path> configFiles() {
        return List.copyOf(config.files);
    }

    /** What applies where no override does. */
    public Selection base() {
        return selection(List.of());
    }

    public Selection selectionFor(Path file) {
        List<Integer> applying = new ArrayList<>();
        for (int i = 0; i < config.overrides.size(); i++) {
            if (config.overrides.get(i).appliesTo(file)) {
                applying.add(i);
            }
        }
        return selection(applying);
    }

    public boolean canParse(Path file) {
        return selectionFor(file).setup().parsers().canParse(file);
    }

    /** Whether a report must not take a file's place. Plain text is what reports are, so it is no document here. */
    public boolean isDocument(Path file) {
        return canParse(file) && !FileNames.extension(file).equals(".txt");
    }

    /** The ids of the rules that are on for any file. */
    public Set<String> rulesInUse() {
        Set<String> ids = new HashSet<>();
        for (Selection selection : selections.values()) {
            for (Enabled<Rule> rule : selection.setup().rules()) {
                ids.add(rule.id());
            }
        }
        return ids;
    }

    /** A run that would check nothing must not pass. */
    public void requireRules() {
        if (rulesInUse().isEmpty()) {
            throw new UserError("No rule is on, so nothing would be checked. Turn one on under \"rules\" in "
                    + disk.show(config.files.get(0)) + ", or with --rule.");
        }
    }

    public void requireProcessor(Path file) {
        if (!canParse(file)) {
            throw new UserError("No processor takes the extension of " + disk.show(file) + ".");
        }
    }

    /** An ignore file that does not exist is no error. One that is named applies from the working directory. */
    public IgnoreRules ignoreRules() {
        Path named = request.ignoreFile();
        Path file = named == null ? findUpward(request.folder(), IGNORE_NAME) : named;
        if (file == null || !Files.exists(file)) {
            return new IgnoreRules(request.folder(), "");
        }
        try {
            Disk unlimited = new Disk(disk.folder(), disk.encoding(), Disk.DEFAULT_MAX_BYTES);
            return new IgnoreRules(named == null ? FileNames.folder(file) : request.folder(), unlimited.read(file));
        } catch (IOException e) {
            throw new UserError(e);
        }
    }

    @Override
    public void close() {
        catalog.close();
    }

    private void loadJars() {
        for (Value path : config.rulePaths) {
            Path jars = path.path();
            try {
                catalog.load(jars);
            } catch (UserError e) {
                throw path.error(String.valueOf(e.getMessage()));
            }
        }
        for (Path jars : request.additions().loadedJars()) {
            catalog.load(jars);
        }
        for (Path jars : request.additions().enabledJars()) {
            jarRules.putAll(turningOn(catalog.load(jars), "--rulesdir"));
        }
    }

    private Selection selection(List<Integer> overrides) {
        return selections.computeIfAbsent(overrides, absent -> {
            List<Layer> layers = new ArrayList<>();
            if (!config.listsRules) {
                layers.add(layerOf(turningOn(SummaryPreset.RULES, "mdsum"), Map.of()));
            }
            layers.add(layerOf(jarRules, Map.of()));
            layers.addAll(config.layers);
            for (int index : overrides) {
                layers.add(config.overrides.get(index).layer());
            }
            layers.add(flagLayer());
            return new Selection(layers, catalog, config.layout, request);
        });
    }

    private Layer flagLayer() {
        Request.Additions additions = request.additions();
        List<String> presets = new ArrayList<>();
        for (String name : additions.presets()) {
            presets.add(name.contains("preset-") ? name : "preset-" + name);
        }
        Map<String, Value> rules = turningOn(presets, "--preset");
        rules.putAll(turningOn(additions.rules(), "--rule"));
        return layerOf(rules, turningOn(additions.plugins(), "--plugin"));
    }

    private Map<String, Value> turningOn(List<String> ids, String origin) {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (String id : ids) {
            entries.put(id, new Value(Json.tree(true), origin, request.folder(), ""));
        }
        return entries;
    }

    private static Layer layerOf(Map<String, Value> rules, Map<String, Value> plugins) {
        return new Layer(rules, Map.of(), plugins, null, List.of());
    }

    private static @Nullable Path findUpward(Path start, String name) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                return folder.resolve(name);
            }
        }
        return null;
    }
}

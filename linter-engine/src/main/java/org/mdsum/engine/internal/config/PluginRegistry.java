package org.mdsum.engine.internal.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.TreeMap;
import org.mdsum.engine.MdsumException;
import org.mdsum.internal.io.Disk;
import org.mdsum.rule.FilterRule;
import org.mdsum.rule.Formatter;
import org.mdsum.rule.Plugin;
import org.mdsum.rule.Preset;
import org.mdsum.rule.Processor;
import org.mdsum.rule.Rule;

/** Every plug-in that is loaded: those on mdsum's own class path, then those in users' JARs. */
public final class PluginRegistry implements AutoCloseable {
    private static final List<Class<? extends Plugin>> KINDS =
            List.of(Rule.class, FilterRule.class, Preset.class, Processor.class, Formatter.class);
    private static final BuiltInPlugins BUILT_IN = BuiltInPlugins.find();
    private static final List<String> OPTIONAL_PREFIXES =
            List.of("textlint-rule-", "textlint-filter-rule-", "textlint-plugin-", "@textlint/", "mdsum-rule-");

    private final Map<Class<?>, Map<String, Plugin>> byKind = new HashMap<>();
    private final IdentityHashMap<Plugin, Path> origins = new IdentityHashMap<>();
    private final Map<Path, PluginJar> jars = new LinkedHashMap<>();
    private final Disk disk;

    PluginRegistry(Disk disk) {
        this.disk = disk;
    }

    /** Loads a JAR, or each JAR in a folder, and gives the ids of the rules in them. */
    List<String> load(Path path) {
        List<Path> files = PluginJar.filesAt(path, disk);
        for (Path file : files) {
            if (!jars.containsKey(file)) {
                loadJar(file);
            }
        }
        return all(Rule.class).values().stream()
                .filter(rule -> originOf(rule).filter(files::contains).isPresent())
                .map(Rule::id)
                .toList();
    }

    /** The plug-ins of a kind by id. The built-in ones of a kind are loaded when it is first asked for. */
    public <T extends Plugin> Map<String, T> all(Class<T> kind) {
        Map<String, T> typed = new LinkedHashMap<>();
        ofKind(kind).forEach((id, plugin) -> typed.put(id, kind.cast(plugin)));
        return typed;
    }

    /** The JAR that a plug-in came from; empty for a built-in one. */
    public Optional<Path> originOf(Plugin plugin) {
        return Optional.ofNullable(origins.get(plugin));
    }

    public List<Path> jars() {
        return List.copyOf(jars.keySet());
    }

    /** The id that a name in a config means. textlint's package names work too. */
    static String idOf(String name, Set<String> known) {
        String id = name;
        for (String prefix : OPTIONAL_PREFIXES) {
            id = id.startsWith(prefix) && !known.contains(id) ? id.substring(prefix.length()) : id;
        }
        return id.equals("latex2e") && !known.contains(id) ? "latex" : id;
    }

    @Override
    public void close() {
        for (PluginJar jar : jars.values()) {
            jar.close();
        }
    }

    private synchronized Map<String, Plugin> ofKind(Class<? extends Plugin> kind) {
        return byKind.computeIfAbsent(kind, absent -> {
            // Sorted, as the order of the class path differs between machines.
            Map<String, Plugin> builtIn = new TreeMap<>();
            try {
                for (Plugin plugin : BUILT_IN.create(kind)) {
                    builtIn.put(plugin.id(), plugin);
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new MdsumException("A plug-in on the class path will not load: " + e, e);
            }
            return new LinkedHashMap<>(builtIn);
        });
    }

    private void loadJar(Path file) {
        PluginJar jar = new PluginJar(file, disk.show(file));
        jars.put(file, jar);
        int before = origins.size();
        for (Class<? extends Plugin> kind : KINDS) {
            for (Plugin plugin : jar.providers(kind)) {
                Plugin earlier = ofKind(kind).putIfAbsent(plugin.id(), plugin);
                // An embedding program may have the JAR on its class path too, and then the class is the same.
                boolean onClassPath = earlier != null
                        && earlier.getClass() == plugin.getClass()
                        && !isBuiltInClass(plugin)
                        && originOf(earlier).isEmpty();
                if (earlier != null && !onClassPath) {
                    String owner = originOf(earlier).map(disk::show).orElse("mdsum itself");
                    throw jar.error("it has a duplicate id: \"" + plugin.id() + "\" is already taken by " + owner);
                }
                origins.put(earlier == null ? plugin : earlier, file);
            }
        }
        if (origins.size() == before) {
            throw jar.error("it has no provider. List its classes in META-INF/services/" + Rule.class.getName()
                    + ", or in the like file for a FilterRule, Preset, Processor or Formatter");
        }
    }

    private static boolean isBuiltInClass(Plugin plugin) {
        return plugin.getClass().getName().startsWith("org.mdsum.");
    }
}

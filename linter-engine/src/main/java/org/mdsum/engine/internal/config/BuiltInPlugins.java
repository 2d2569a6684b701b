package org.mdsum.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The plug-ins on mdsum's own class path. {@link ServiceLoader} searches the libraries and the JDK's modules too, which
 * takes a tenth of a short run. So an installation reads the provider lists of its own JARs directly.
 */
final class BuiltInPlugins {
    private static final ClassLoader LOADER = BuiltInPlugins.class.getClassLoader();

    /** The last entry of an installation's class path. */
    private static final String LIBRARIES = "/third-party/libraries.jar";

    /** The modules that are not searched for plug-ins, since opening a JAR takes a millisecond. */
    private static final List<String> WITHOUT_PLUGINS = List.of(
            "cli", "linter-support", "model-commands", "review-page", "server-lsp", "server-mcp", "site-checker");

    /** Open until the process ends, as the class path is. With none, {@link ServiceLoader} does the work. */
    private final List<ZipFile> archives = new ArrayList<>();

    /** Searches some entries of the class path, or all of it if one is a folder or is damaged. */
    BuiltInPlugins(List<File> jars) {
        try {
            for (File jar : jars) {
                archives.add(new ZipFile(jar));
            }
        } catch (IOException noArchive) {
            archives.clear();
        }
    }

    /** Those of the installation, or of the program that embeds mdsum. */
    static BuiltInPlugins find() {
        String classPath = System.getProperty("java.class.path");
        List<File> own = new ArrayList<>();
        if (LOADER == ClassLoader.getSystemClassLoader()
                && classPath.replace('\\', '/').endsWith(LIBRARIES)) {
            for (String entry : classPath.split(File.pathSeparator, -1)) {
                File jar = new File(entry);
                if (!hasNoPlugins(jar.getName())) {
                    own.add(jar);
                }
            }
            own.remove(own.size() - 1);
        }
        return new BuiltInPlugins(own);
    }

    /**
     * A new instance of each provider of a kind.
     *
     * @throws ServiceConfigurationError if one cannot be created
     */
    <T> Iterable<T> create(Class<T> kind) {
        if (archives.isEmpty()) {
            return ServiceLoader.load(kind, LOADER);
        }
        List<T> plugins = new ArrayList<>();
        for (ZipFile archive : archives) {
            try {
                for (String name : providersIn(archive, kind)) {
                    plugins.add(kind.cast(
                            Class.forName(name, true, LOADER).getConstructor().newInstance()));
                }
            } catch (IOException | ReflectiveOperationException | ClassCastException e) {
                throw new ServiceConfigurationError(
                        archive.getName() + ": " + (e.getCause() == null ? e : e.getCause()), e);
            }
        }
        return plugins;
    }

    private static List<String> providersIn(ZipFile archive, Class<?> kind) throws IOException {
        List<String> names = new ArrayList<>();
        ZipEntry entry = archive.getEntry("META-INF/services/" + kind.getName());
        if (entry != null) {
            try (InputStream in = archive.getInputStream(entry)) {
                for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                    String name = line.split("#", -1)[0].strip();
                    if (!name.isEmpty()) {
                        names.add(name);
                    }
                }
            }
        }
        return names;
    }

    private static boolean hasNoPlugins(String jar) {
        for (String module : WITHOUT_PLUGINS) {
            if (jar.startsWith(module + "-") && Character.isDigit(jar.charAt(module.length() + 1))) {
                return true;
            }
        }
        return false;
    }
}

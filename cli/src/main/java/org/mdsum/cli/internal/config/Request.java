package org.mdsum.cli.internal.config;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.kernel.internal.Setup;

/**
 * What the command line asks of a project.
 *
 * @param folder the working directory
 * @param config the config file to use, or null to look for one
 * @param ignoreFile the ignore file to use, or null to look for one
 * @param maxFileSize null to follow the config
 */
public record Request(
        Path folder,
        boolean useConfig,
        @Nullable Path config,
        @Nullable Path ignoreFile,
        Additions additions,
        @Nullable String language,
        @Nullable Charset encoding,
        @Nullable Integer maxFileSize,
        Setup.Reporting reporting) {

    /**
     * Plug-ins to add to the config's.
     *
     * @param enabledJars JARs and folders whose rules are all turned on
     * @param loadedJars JARs and folders that are only loaded
     */
    public record Additions(
            List<String> rules,
            List<String> presets,
            List<String> plugins,
            List<Path> enabledJars,
            List<Path> loadedJars) {}

    public Request withLanguage(String other) {
        return new Request(folder, useConfig, config, ignoreFile, additions, other, encoding, maxFileSize, reporting);
    }

    /** The same request from another working directory, as an editor has for each of its files. */
    public Request in(Path other) {
        return new Request(other, useConfig, config, ignoreFile, additions, language, encoding, maxFileSize, reporting);
    }
}

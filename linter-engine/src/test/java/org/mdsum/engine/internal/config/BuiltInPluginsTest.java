package org.mdsum.engine.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mdsum.internal.text.TextProcessor;
import org.mdsum.markdown.MarkdownProcessor;
import org.mdsum.rule.Plugin;
import org.mdsum.rule.Processor;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The JARs stay open, so their folder cannot be deleted")
class BuiltInPluginsTest {
    private static final String PROVIDERS = "META-INF/services/" + Processor.class.getName();

    @TempDir
    Path folder;

    @Test
    void createsTheProvidersOfAllJars() throws IOException {
        BuiltInPlugins plugins = new BuiltInPlugins(List.of(
                jar("a.jar", PROVIDERS, "# Formats\r\n\r\n " + TextProcessor.class.getName() + " # plain\r\n"),
                jar("b.jar", "other.txt", "no provider"),
                jar("c.jar", PROVIDERS, MarkdownProcessor.class.getName())));

        assertThat(plugins.create(Processor.class)).map(Plugin::id).containsExactly("text", "markdown");
    }

    @Test
    void namesTheJarOfAProviderThatIsMissingOrOfAnotherKind() throws IOException {
        for (String name : List.of("no.such.Processor", "java.lang.Object")) {
            BuiltInPlugins plugins = new BuiltInPlugins(List.of(jar(name + ".jar", PROVIDERS, name)));

            assertThatThrownBy(() -> plugins.create(Processor.class))
                    .isInstanceOf(ServiceConfigurationError.class)
                    .hasMessageContaining(name + ".jar: ");
        }
    }

    @Test
    void searchesTheWholeClassPathIfAnEntryIsAFolderOrIsDamaged() throws IOException {
        File empty = jar("a.jar", "other.txt", "no provider");
        File damaged = Files.writeString(folder.resolve("b.jar"), "no archive").toFile();

        for (File entry : List.of(damaged, folder.toFile())) {
            assertThat(new BuiltInPlugins(List.of(empty, entry)).create(Processor.class))
                    .map(Plugin::id)
                    .contains("markdown");
        }
    }

    private File jar(String name, String entry, String text) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry(entry));
            out.write(text.getBytes(UTF_8));
        }
        return file.toFile();
    }
}

package org.mdsum.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.command.Cli;
import org.mdsum.internal.Json;

/** Runs the command line in this process, in a folder of real files. */
public final class Mdsum {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private byte[] input = {};
    private boolean onTerminal;

    /** What a run printed, with the working directory as {@code /p}. */
    public record Result(int exitCode, String out, String err) {
        public JsonNode json() {
            return Json.parse(out);
        }

        /** Standard error, once it is asserted that the run could not do its job and shows no stack trace. */
        public String failure() {
            assertThat(exitCode).as(toString()).isEqualTo(2);
            assertThat(err).doesNotContain("\tat ", "Internal error");
            return err;
        }

        /** The messages of a JSON report, each as {@code file:line rule}. */
        public List<String> places() {
            List<String> places = new ArrayList<>();
            for (JsonNode file : json()) {
                String name = file.get("filePath").asText().replace("/p/", "");
                file.get("messages")
                        .forEach(each -> places.add(name + ":" + each.get("line") + " "
                                + each.get("ruleId").asText()));
            }
            return places;
        }
    }

    public Mdsum(Path folder) {
        this.folder = folder;
    }

    public static Mdsum inCopyOf(Path original, Path folder) throws IOException {
        Mdsum mdsum = new Mdsum(folder);
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                mdsum.write(original.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return mdsum;
    }

    /** For property tests, which have no temporary folder from JUnit. */
    public static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Mdsum write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Mdsum write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.write(path(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the config; single quotes stand for double ones. */
    public Mdsum config(String json) {
        return write(".mdsumrc.json", json.replace('\'', '"'));
    }

    public Mdsum withInput(String text) {
        input = text.getBytes(UTF_8);
        return this;
    }

    public Mdsum withVariable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Mdsum onTerminal() {
        onTerminal = true;
        return this;
    }

    public Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal.Screens screens = new Terminal.Screens(onTerminal, onTerminal);
        int exitCode = Cli.run(
                List.of(arguments),
                new Terminal(folder, environment, new ByteArrayInputStream(input), out, err, screens));
        return new Result(exitCode, shown(out), shown(err));
    }

    /** Runs the linter with {@code -f json}. */
    public Result json(String... arguments) {
        return run(Stream.concat(Stream.of("-f", "json"), Stream.of(arguments)).toArray(String[]::new));
    }

    private String shown(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replace(folder.toString(), "/p");
    }
}

package org.mdsum.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs mdsum and its peers as whole processes, and times them. */
final class Processes {
    static final Path ROOT = Path.of(System.getProperty("mdsum.root", "."));
    static final String MDSUM = ROOT.resolve("mdsum").toString();

    /** A finished process. Its standard error is dropped. */
    record Finished(double seconds, int exitCode, String output) {}

    private Processes() {}

    static Finished run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("mdsum-benchmark", ".out");
        try {
            long start = System.nanoTime();
            int exitCode = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            return new Finished((System.nanoTime() - start) / 1e9, exitCode, Files.readString(output));
        } finally {
            Files.delete(output);
        }
    }

    /** The folder where some npm packages are installed, on first use. */
    static Path npm(String name, String... packages) throws IOException, InterruptedException {
        Path folder = ROOT.resolve("benchmarks/target/peers").resolve(name);
        if (!Files.exists(folder.resolve("package-lock.json"))) {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve("package.json"), "{}");
            List<String> install = new ArrayList<>(List.of("npm", "install", "--no-audit", "--no-fund"));
            install.addAll(List.of(packages));
            if (run(folder, install).exitCode() != 0) {
                throw new IOException("This failed in " + folder + ": " + String.join(" ", install));
            }
        }
        return folder;
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}

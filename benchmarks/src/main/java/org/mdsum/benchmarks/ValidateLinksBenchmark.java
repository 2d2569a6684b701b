package org.mdsum.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mdsum.internal.Json;

/** {@code validate-links} beside remark-validate-links, as whole processes in turn, on a folder of Markdown. */
public final class ValidateLinksBenchmark {
    private static final int ROUNDS = 5;

    private ValidateLinksBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1) {
            throw new IllegalArgumentException("usage: benchmarks/run ValidateLinks FOLDER");
        }
        Path corpus = Path.of(args[0]).toRealPath();
        Path peer = Processes.npm("remark", "remark-cli@12.0.1", "remark-validate-links@13.1.0");
        String root = Json.compact(Json.tree(corpus.toString()));
        String options = "{\"root\": " + root + ", \"repository\": false}";
        Files.writeString(peer.resolve("mdsum.json"), "{\"rules\": {\"validate-links\": " + options + "}}");
        Files.writeString(peer.resolve("remark.json"), "{\"plugins\": [[\"remark-validate-links\", " + options + "]]}");
        List<String> ours =
                List.of(Processes.MDSUM, "-c", "mdsum.json", "-f", "unix", "--fail-on", "warning", corpus.toString());
        List<String> theirs = List.of(
                "node",
                "node_modules/remark-cli/cli.js",
                "-r",
                "remark.json",
                "--frail",
                "--quiet",
                "--no-stdout",
                corpus.toString());
        List<Double> ourTimes = new ArrayList<>();
        List<Double> theirTimes = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ourTimes.add(seconds(peer, ours));
            theirTimes.add(seconds(peer, theirs));
        }
        double mdsum = Processes.median(ourTimes);
        double remark = Processes.median(theirTimes);
        System.out.printf(
                "mdsum %.2f s, remark-validate-links %.2f s: %.1f times as fast%n", mdsum, remark, remark / mdsum);
    }

    private static double seconds(Path folder, List<String> command) throws IOException, InterruptedException {
        Processes.Finished run = Processes.run(folder, command);
        if (run.exitCode() > 1) {
            throw new IOException("This could not run in " + folder + ": " + String.join(" ", command));
        }
        return run.seconds();
    }
}

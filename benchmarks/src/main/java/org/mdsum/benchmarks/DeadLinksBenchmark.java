package org.mdsum.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A whole run of {@code no-dead-link} on slow servers, beside the least time that its limits allow. */
public final class DeadLinksBenchmark {
    private static final int URLS = 2000;
    private static final int SERVERS = 20;
    private static final int FILES = 100;
    private static final int ROUNDS = 5;
    private static final int DEFAULT_CONCURRENCY = 32;
    private static final Duration DELAY = Duration.ofMillis(50);

    private DeadLinksBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<LoopbackServer> servers = new ArrayList<>();
        try {
            for (int i = 0; i < SERVERS; i++) {
                servers.add(new LoopbackServer(DELAY, path -> Optional.of("Here")));
            }
            measure(servers, writeDocuments(servers));
        } finally {
            servers.forEach(LoopbackServer::close);
        }
    }

    private static Path writeDocuments(List<LoopbackServer> servers) throws IOException {
        Path folder = Files.createDirectories(Processes.ROOT.resolve("benchmarks/target/dead-links"));
        Files.writeString(
                folder.resolve(".mdsumrc.json"), "{\"rules\": {\"no-dead-link\": {\"excludePrivateIPs\": false}}}");
        for (int file = 0; file < FILES; file++) {
            StringBuilder text = new StringBuilder();
            for (int url = file; url < URLS; url += FILES) {
                text.append("[link](")
                        .append(servers.get(url * SERVERS / URLS).url("/" + url))
                        .append(")\n");
            }
            Files.writeString(folder.resolve(file + ".md"), text);
        }
        return folder;
    }

    private static void measure(List<LoopbackServer> servers, Path folder) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int round = 0; round <= ROUNDS; round++) {
            Processes.Finished run = Processes.run(folder, List.of(Processes.MDSUM, "--fail-on", "warning", "."));
            int requests =
                    servers.stream().mapToInt(LoopbackServer::takeRequestCount).sum();
            if (run.exitCode() != 0 || requests != URLS) {
                throw new IOException(
                        "Exit code " + run.exitCode() + " after " + requests + " requests:\n" + run.output());
            }
            times.add(run.seconds());
        }
        // The first round warms the servers.
        double seconds = Processes.median(times.subList(1, times.size()));
        double floor = URLS * (double) DELAY.toMillis() / 1000 / DEFAULT_CONCURRENCY;
        System.out.printf(
                "%d URLs on %d servers: %.2f s; %d requests at once allow %.2f s; ratio %.2f%n",
                URLS, SERVERS, seconds, DEFAULT_CONCURRENCY, floor, seconds / floor);
    }
}

package org.mdsum.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code mdsum links} beside linkinator on a generated site on loopback. Both must find the same broken links. */
public final class SiteBenchmark {
    private static final int PAGES = 2000;
    private static final int ROUNDS = 5;
    private static final int MENU_ITEMS = 20;
    private static final int SECTIONS = 10;
    private static final int PAGES_PER_BROKEN_LINK = 40;
    private static final String FILLER =
            "The relay keeps <em>each</em> message until its reader has confirmed it. ".repeat(8);

    private SiteBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path peer = Processes.npm("linkinator", "linkinator@7.6.1");
        Map<String, String> site = generate();
        try (LoopbackServer server = new LoopbackServer(Duration.ZERO, path -> Optional.ofNullable(site.get(path)))) {
            String start = server.url("/");
            List<String> ours = List.of(Processes.MDSUM, "links", start, "--recursive", "--no-config", "-f", "unix");
            List<String> theirs = List.of(
                    "node_modules/.bin/linkinator", start, "--recurse", "--format", "csv", "--verbosity", "error");
            List<Double> ourTimes = new ArrayList<>();
            List<Double> theirTimes = new ArrayList<>();
            for (int round = 0; round <= ROUNDS; round++) {
                ourTimes.add(seconds(peer, ours));
                theirTimes.add(seconds(peer, theirs));
            }
            // The first round warms the server.
            double mdsum = Processes.median(ourTimes.subList(1, ROUNDS + 1));
            double linkinator = Processes.median(theirTimes.subList(1, ROUNDS + 1));
            System.out.printf(
                    "%d pages, the same %d broken links: mdsum %.2f s, linkinator %.2f s; ratio %.2f%n",
                    PAGES, PAGES / PAGES_PER_BROKEN_LINK, mdsum, linkinator, mdsum / linkinator);
        }
    }

    private static double seconds(Path folder, List<String> command) throws IOException, InterruptedException {
        Processes.Finished run = Processes.run(folder, command);
        Set<String> found = Pattern.compile("/(gone|page|image)/\\d+(?=\" is dead|,\\d+,BROKEN)")
                .matcher(run.output())
                .results()
                .map(link -> link.group())
                .collect(Collectors.toSet());
        Set<String> planted = IntStream.range(0, PAGES / PAGES_PER_BROKEN_LINK)
                .mapToObj(i -> "/gone/" + i * PAGES_PER_BROKEN_LINK)
                .collect(Collectors.toSet());
        if (!found.equals(planted)) {
            throw new IOException(command.get(0) + " found other links than the planted ones:\n" + run.output());
        }
        return run.seconds();
    }

    /** Each page has a menu, prose with links to random pages, an image, and a link to the next page. */
    private static Map<String, String> generate() {
        Random random = new Random(1);
        Map<String, String> site = new HashMap<>(Map.of("/", link("/page/0")));
        for (int page = 0; page < PAGES; page++) {
            StringBuilder html = new StringBuilder("<!doctype html><title>Page</title><nav><ul>");
            for (int item = 0; item < MENU_ITEMS; item++) {
                html.append("<li>").append(link("/page/" + item)).append("</li>");
            }
            html.append("</ul></nav><img src=\"/image/")
                    .append(page % MENU_ITEMS)
                    .append("\">");
            for (int section = 0; section < SECTIONS; section++) {
                html.append("\n<h2 id=\"s")
                        .append(section)
                        .append("\">Section</h2><p>")
                        .append(FILLER);
                html.append(link("/page/" + random.nextInt(PAGES))).append("</p>");
            }
            html.append(link("/page/" + (page + 1) % PAGES))
                    .append(page % PAGES_PER_BROKEN_LINK == 0 ? link("/gone/" + page) : "");
            site.put("/page/" + page, html.toString());
            site.put("/image/" + page % MENU_ITEMS, "An image");
        }
        return site;
    }

    private static String link(String path) {
        return "<a href=\"" + path + "\">more</a>";
    }
}

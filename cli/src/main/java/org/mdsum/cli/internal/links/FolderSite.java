package org.mdsum.cli.internal.links;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.Workers;
import org.mdsum.internal.io.Disk;
import org.mdsum.rule.Severity;
import org.mdsum.rules.links.internal.Href;
import org.mdsum.rules.links.internal.HtmlText;
import org.mdsum.rules.links.internal.Percent;
import org.mdsum.rules.links.internal.http.Answer;
import org.mdsum.rules.links.internal.http.Answer.Move;
import org.mdsum.rules.links.internal.http.Answer.Outcome;
import org.mdsum.rules.links.internal.http.HttpOptions;
import org.mdsum.rules.links.internal.http.RemoteAnchors;
import org.mdsum.rules.links.internal.http.WebUrls;

/** A built site, whose own links are answered from its files as a static host would answer them. */
final class FolderSite implements Site {
    /** Stands for a base URL that the user did not give. All below it is the site's own, so it is never asked. */
    private static final HttpUrl NO_BASE = HttpUrl.get("https://site.invalid/");

    private static final int PAGES_AT_ONCE = 256;

    private final Survey survey;
    private final Path folder;
    private final Disk disk;
    private final HttpUrl base;
    private final SiteFiles files;
    private final Map<String, RemoteAnchors> anchors = new ConcurrentHashMap<>();
    private final Map<HttpUrl, Served> served = new HashMap<>();
    private Redirects redirects = new Redirects("");

    /** Where the redirect rules and the files take a URL. Alive without a file means that it has left the site. */
    private record Served(Answer answer, @Nullable String file) {}

    private record Read(Page page, boolean isWhole) {}

    FolderSite(Survey survey, Path folder, Disk disk) {
        this.survey = survey;
        this.folder = folder;
        this.disk = disk;
        this.base = survey.scope().baseUrl().orElse(NO_BASE);
        try {
            this.files = new SiteFiles(folder, this::noteUnreadable);
        } catch (IOException e) {
            throw new UserError(disk.failure("Cannot read", folder, e));
        }
    }

    /** A URL as the user would write it: only its path, if the site has no base URL. */
    static String show(HttpUrl url) {
        return url.host().equals(NO_BASE.host())
                ? url.toString().substring(url.toString().indexOf('/', "https://".length()))
                : url.toString();
    }

    @Override
    public void read() {
        List<String> names = files.pages();
        if (names.isEmpty()) {
            throw new UserError("There is no HTML file in " + disk.show(folder) + ". Build the site first.");
        }
        readRedirects();
        for (int from = 0; from < names.size(); from += PAGES_AT_ONCE) {
            List<String> some = names.subList(from, Math.min(names.size(), from + PAGES_AT_ONCE));
            for (Optional<Read> read : Workers.map(some, this::readPage)) {
                if (read.isPresent() && !survey.hasRoomFor(1)) {
                    survey.noteUnreadPages(read.get().page().filePath());
                    return;
                }
                read.ifPresent(page -> survey.add(page.page(), page.isWhole()));
            }
        }
    }

    @Override
    public boolean owns(HttpUrl url) {
        boolean isSameHost = url.host().equals(base.host()) && (base.equals(NO_BASE) || url.port() == base.port());
        return isSameHost && (url.encodedPath() + "/").startsWith(base.encodedPath());
    }

    @Override
    public CompletableFuture<Answer> check(HttpUrl url, PageLink link) {
        Served found = served.computeIfAbsent(WebUrls.withoutFragment(url), this::serve);
        Answer answer = found.answer();
        if (answer.isAlive() && found.file() == null) {
            return survey.askOutside(answer.url(), link)
                    .thenApply(outside -> outside.isAlive()
                            ? answer
                            : outside.but(
                                    outside.outcome(),
                                    outside.reason() + ", after a redirect to " + Href.quote(show(answer.url()))));
        }
        RemoteAnchors page = found.file() == null ? null : anchors.get(found.file());
        return CompletableFuture.completedFuture(
                page == null ? answer : new RemoteAnchors(answer, page.ids(), page.cutAt()).judge(link.href()));
    }

    /** As on Netlify, a file that exists wins over a rule unless that is forced. */
    private Served serve(HttpUrl start) {
        HttpUrl url = start;
        for (int hops = 0; hops <= HttpOptions.MOST_REDIRECTS; hops++) {
            if (!owns(url)) {
                return alive(start, url, null);
            }
            Optional<String> file = files.serve(Percent.decode(pathInSite(url)));
            Optional<Redirects.Match> rule = redirects.match(url, pathInSite(url), file.isPresent());
            if (rule.isEmpty()) {
                return fileOrDead(start, url, url, file);
            }
            String to = rule.get().to();
            HttpUrl next = to.length() > WebUrls.LONGEST ? null : base.resolve(to.startsWith("/") ? "." + to : to);
            if (next == null || rule.get().status() >= 400) {
                String why = next == null
                        ? "a URL that is malformed or past the limit of " + WebUrls.LONGEST + " characters"
                        : "status " + rule.get().status();
                return dead(url, "line " + rule.get().line() + " of _redirects gives it " + why);
            }
            if (rule.get().status() == 200 && owns(next)) {
                return fileOrDead(start, url, next, files.serve(Percent.decode(pathInSite(next))));
            }
            url = next;
        }
        return dead(start, "it is past the limit of " + HttpOptions.MOST_REDIRECTS + " redirects in _redirects");
    }

    /** A rewrite serves the file of one URL at another. */
    private Served fileOrDead(HttpUrl start, HttpUrl address, HttpUrl source, Optional<String> file) {
        if (file.isPresent()) {
            return alive(start, address, file.get());
        }
        String path = Percent.decode(pathInSite(source));
        return dead(
                address,
                "the site has no file for " + Href.quote("/" + path)
                        + files.nearest(path)
                                .map(name -> " (the nearest is " + Href.quote("/" + name) + ")")
                                .orElse(""));
    }

    /** The site's own rules are how it means its links to work, so no such move counts as one to mend. */
    private static Served alive(HttpUrl start, HttpUrl url, @Nullable String file) {
        return new Served(
                new Answer(Outcome.ALIVE, "", 0, url, url.equals(start) ? Move.NONE : Move.TEMPORARY, null), file);
    }

    private static Served dead(HttpUrl url, String reason) {
        return new Served(Answer.of(Outcome.DEAD, reason, url), null);
    }

    private String pathInSite(HttpUrl url) {
        return url.encodedPath()
                .substring(
                        Math.min(url.encodedPath().length(), base.encodedPath().length()));
    }

    /** Empty for a page that cannot be read, and for one that is excluded, whose ids still count. */
    private Optional<Read> readPage(String name) {
        Path file = files.path(name);
        HttpUrl url = base.newBuilder().addPathSegments(name).build();
        int limit = survey.scope().bounds().pageBytes();
        try (InputStream in = Files.newInputStream(file)) {
            String text = HtmlText.decode(in.readNBytes(limit), disk.encoding());
            boolean isWhole = in.read() < 0;
            PageReader.Content content = survey.reader().read(text, url, List.of());
            anchors.put(name, new RemoteAnchors(Answer.of(Outcome.ALIVE, "", url), content.ids(), isWhole ? 0 : limit));
            return survey.scope().filter().excludes(show(url))
                    ? Optional.empty()
                    : Optional.of(new Read(new Page(file.toString(), name, text, content.links()), isWhole));
        } catch (IOException e) {
            noteUnreadable(file, e);
            return Optional.empty();
        }
    }

    private void readRedirects() {
        if (files.has("_redirects")) {
            Path file = files.path("_redirects");
            try {
                redirects = new Redirects(disk.read(file));
            } catch (IOException e) {
                throw new UserError(e);
            }
            redirects.faults().forEach(fault -> survey.note(file.toString(), fault));
        }
    }

    private void noteUnreadable(Path file, IOException e) {
        survey.note(
                file.toString(),
                Severity.ERROR,
                String.valueOf(disk.failure("Cannot read", file, e).getMessage()));
    }
}

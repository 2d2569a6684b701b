package org.mdsum.cli.internal.links;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import org.mdsum.ast.SourceText;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.Workers;
import org.mdsum.cli.internal.format.Wording;
import org.mdsum.cli.internal.lint.Progress;
import org.mdsum.rule.LintResult;
import org.mdsum.rule.Message;
import org.mdsum.rule.Severity;
import org.mdsum.rules.links.internal.http.Answer;
import org.mdsum.rules.links.internal.http.Answer.Outcome;
import org.mdsum.rules.links.internal.http.Checker;
import org.mdsum.rules.links.internal.http.HttpOptions;

/** One run over a site: it collects the pages within its bounds, and then has each link judged. */
final class Survey implements AutoCloseable {
    private static final int MOST_LINKS = 5_000_000;

    private final Scope scope;
    private final Robots robots = new Robots();
    private final Checker checker;
    private final PageReader reader;
    private final Progress progress;
    private final Instant startedAt = Instant.now();
    private final long startNanos = System.nanoTime();
    private final List<Page> pages = new ArrayList<>();
    private final Queue<LintResult> notices = new ConcurrentLinkedQueue<>();
    private int htmlPages;
    private int links;
    private int linksJudged;
    private boolean ranOutOfTime;

    Survey(Scope scope, Terminal terminal) {
        this.scope = scope;
        this.checker = new Checker(scope.http(), terminal::variable, this::isBarred);
        this.reader = new PageReader(scope);
        this.progress = Progress.on(
                terminal,
                steps -> "Read " + Wording.count(htmlPages, "page") + ", checked " + linksJudged + " of "
                        + Wording.count(links, "link"));
    }

    /** Of the links that work, only those among {@code watched} are remembered. */
    SiteResult check(Site site, Set<LinkKey> watched) {
        site.read();
        LinkJudge judge = new LinkJudge(this, site);
        judge.startAll(pages);
        SiteResult result = new SiteResult(watched);
        for (Page page : pages) {
            List<CheckedLink> checked = new ArrayList<>();
            for (PageLink link : page.links()) {
                checked.add(judge.judge(link));
                linksJudged++;
                progress.advance();
            }
            result.add(page, checked);
        }
        if (htmlPages == 0 && result.findings().isEmpty() && !ranOutOfTime) {
            throw new UserError(
                    "No page was read, so nothing was checked. If the pages have a private address, name it with"
                            + " --base-url or pass --allow-private; if robots.txt forbids them, pass --ignore-robots.");
        }
        if (ranOutOfTime) {
            note(
                    pages.isEmpty() ? "mdsum" : pages.get(0).filePath(),
                    Severity.ERROR,
                    "Not all was checked: " + timeIsUp() + ". Raise it with --max-time.");
        }
        result.finish(htmlPages, List.copyOf(notices), startedAt, Duration.ofNanos(System.nanoTime() - startNanos));
        return result;
    }

    Scope scope() {
        return scope;
    }

    Checker checker() {
        return checker;
    }

    Robots robots() {
        return robots;
    }

    PageReader reader() {
        return reader;
    }

    boolean hasTime() {
        ranOutOfTime |= nanosLeft() <= 0;
        return !ranOutOfTime;
    }

    boolean hasRoomFor(int morePages) {
        return htmlPages + morePages <= scope.bounds().pages() && links < MOST_LINKS && hasTime();
    }

    void add(Page page, boolean isWhole) {
        htmlPages++;
        addSitemap(page);
        if (!isWhole) {
            note(
                    page.filePath(),
                    Severity.WARNING,
                    "Only the start of this page was read: it is larger than the limit of "
                            + scope.bounds().pageBytes() + " bytes. Raise it with --max-file-size.");
        }
    }

    /** A sitemap has links, but is none of the pages that are counted. */
    void addSitemap(Page page) {
        pages.add(page);
        links += page.links().size();
        progress.advance();
    }

    void noteUnreadPages(String first) {
        if (!ranOutOfTime) {
            String limit = links < MOST_LINKS
                    ? Wording.count(scope.bounds().pages(), "page") + ". Raise it with --max-pages."
                    : MOST_LINKS + " links.";
            note(
                    first,
                    Severity.WARNING,
                    "This page and any after it were not read: the site is past the limit of " + limit);
        }
    }

    /** Something that kept a part of the site from being checked. Thread-safe. */
    void note(String filePath, Severity severity, String text) {
        note(
                filePath,
                new Message(
                        SiteResult.RULE_ID, text, severity, SourceText.of("").span(0, 0)));
    }

    void note(String filePath, Message message) {
        notices.add(new LintResult(filePath, List.of(message)));
    }

    /** The answer for a link that leaves the site. */
    CompletableFuture<Answer> askOutside(HttpUrl url, PageLink link) {
        if (scope.offline()) {
            return CompletableFuture.completedFuture(Answer.of(Outcome.SKIPPED, "it leaves the site", url));
        }
        return scope.checksExternalAnchors() ? checker.checkWithAnchor(url, link.href()) : checker.check(url);
    }

    /** Lets other sites be asked while this one is still being read. */
    @SuppressWarnings("FutureReturnValueIgnored") // The checker keeps it for when the link is judged.
    void askAhead(HttpUrl url, PageLink link) {
        askOutside(url, link);
    }

    Answer await(CompletableFuture<Answer> answer, HttpUrl url) {
        return awaitOr(answer, () -> outOfTime(url));
    }

    /** Waits for some work, but not past the end of the run's time. */
    <T> T awaitOr(CompletableFuture<T> work, Supplier<T> ifLate) {
        try {
            return work.get(Math.max(0, nanosLeft()), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            ranOutOfTime = true;
            return ifLate.get();
        } catch (ExecutionException e) {
            return Workers.await(work);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("The run was interrupted.", e);
        }
    }

    Answer outOfTime(HttpUrl url) {
        return Answer.of(Outcome.COULD_NOT_TELL, timeIsUp(), url);
    }

    @Override
    public void close() {
        checker.close();
        progress.close();
    }

    private String timeIsUp() {
        return "the run is past the limit of "
                + HttpOptions.inSeconds(scope.bounds().time());
    }

    private long nanosLeft() {
        return scope.bounds().time().toNanos() - (System.nanoTime() - startNanos);
    }

    private boolean isBarred(HttpUrl url) {
        return !Robots.isRobotsFile(url)
                && (robots.forbids(url) || scope.filter().excludes(url.toString()));
    }
}

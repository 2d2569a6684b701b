package org.mdsum.cli.internal.links;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.UserError;
import org.mdsum.rules.links.internal.http.Answer;
import org.mdsum.rules.links.internal.http.Answer.Outcome;
import org.mdsum.rules.links.internal.http.Body;
import org.mdsum.rules.links.internal.http.RemoteAnchors;
import org.mdsum.rules.links.internal.http.WebUrls;

/** A site on a server. Pages are fetched side by side but taken in order, so a limit always cuts at the same page. */
final class LiveSite implements Site {
    private static final int MOST_AHEAD = 512;

    /** A fetched URL; with a page if it is HTML. */
    private record Visit(RemoteAnchors anchors, @Nullable Page page) {}

    private record Pending(HttpUrl url, CompletableFuture<Visit> visit) {}

    private final Survey survey;
    private final Consumer<LiveSite> seed;
    private final List<HttpUrl> origins = new ArrayList<>();
    private final Set<HttpUrl> known = new HashSet<>();
    private final Queue<HttpUrl> frontier = new ArrayDeque<>();
    private final Queue<Pending> pending = new ArrayDeque<>();
    private final Set<HttpUrl> pagesRead = new HashSet<>();
    private final Map<HttpUrl, RemoteAnchors> visited = new HashMap<>();

    /** The seed gives the first pages, by {@link #startAt} or {@link #enqueue}. */
    LiveSite(Survey survey, Consumer<LiveSite> seed) {
        this.survey = survey;
        this.seed = seed;
    }

    @Override
    public void read() {
        seed.accept(this);
        while (true) {
            while (!frontier.isEmpty() && pending.size() < MOST_AHEAD && survey.hasRoomFor(pending.size() + 1)) {
                HttpUrl url = frontier.remove();
                if (!visited.containsKey(url)) {
                    pending.add(new Pending(url, fetch(url)));
                }
            }
            Pending next = pending.poll();
            if (next == null) {
                break;
            }
            take(next.url(), await(next.url(), next.visit()));
        }
        if (!pagesRead.containsAll(frontier)) {
            survey.noteUnreadPages(Page.nameOf(frontier.element()));
        }
    }

    /** The site is where the first page's redirects end, as from {@code http:} to {@code https:}. */
    void startAt(HttpUrl url) {
        claimOrigin(url);
        Visit visit = await(url, fetch(url));
        Answer answer = visit.anchors().answer();
        if (answer.isAlive()) {
            claimOrigin(answer.url());
        }
        if (survey.robots().forbids(answer.url())) {
            throw new UserError("robots.txt forbids " + Page.nameOf(answer.url())
                    + ". To check it all the same, pass --ignore-robots.");
        }
        if (visit.page() == null) {
            throw answer.isAlive() ? new UserError(Page.nameOf(url) + " is no HTML page.") : cannotStart(url, answer);
        }
        known.add(url);
        take(url, visit);
    }

    static UserError cannotStart(HttpUrl url, Answer answer) {
        String hint = answer.outcome() == Outcome.SKIPPED && answer.reason().contains("private")
                ? " Name that origin with --base-url, or pass --allow-private."
                : "";
        return new UserError("Cannot read " + Page.nameOf(url) + ": " + answer.reason() + "." + hint);
    }

    void claimOrigin(HttpUrl url) {
        if (!owns(url)) {
            origins.add(url);
            if (survey.scope().honoursRobots()) {
                survey.robots().load(url, survey);
            }
        }
    }

    void enqueue(HttpUrl url) {
        HttpUrl page = WebUrls.withoutFragment(url);
        if (known.add(page)) {
            frontier.add(page);
        }
    }

    @Override
    public boolean owns(HttpUrl url) {
        for (HttpUrl origin : origins) {
            if (WebUrls.haveSameOrigin(origin, url)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public CompletableFuture<Answer> check(HttpUrl url, PageLink link) {
        RemoteAnchors page = visited.get(WebUrls.withoutFragment(url));
        return page == null
                ? survey.checker().checkWithAnchor(url, link.href())
                : CompletableFuture.completedFuture(page.judge(link.href()));
    }

    private CompletableFuture<Visit> fetch(HttpUrl url) {
        Body.Wanted html = new Body.Wanted(true, survey.scope().bounds().pageBytes());
        return survey.checker().download(url, html).thenApply(this::parse);
    }

    private Visit parse(Answer answer) {
        Body body = answer.body();
        if (body == null) {
            return new Visit(new RemoteAnchors(answer, null, 0), null);
        }
        String text = body.text();
        String name = Page.nameOf(answer.url());
        PageReader.Content content = survey.reader().read(text, answer.url(), body.robotRules());
        return new Visit(
                new RemoteAnchors(answer.withoutBody(), content.ids(), body.isWhole() ? 0 : body.bytes().length),
                new Page(name, name, text, content.links()));
    }

    private Visit await(HttpUrl url, CompletableFuture<Visit> visit) {
        return survey.awaitOr(visit, () -> parse(survey.outOfTime(url)));
    }

    private void take(HttpUrl url, Visit visit) {
        RemoteAnchors anchors = visit.anchors();
        visited.put(url, anchors);
        HttpUrl address = WebUrls.withoutFragment(anchors.answer().url());
        Page page = visit.page();
        if (page == null || !owns(address) || !pagesRead.add(address)) {
            return;
        }
        visited.putIfAbsent(
                address, new RemoteAnchors(Answer.of(Outcome.ALIVE, "", address), anchors.ids(), anchors.cutAt()));
        survey.add(page, anchors.cutAt() == 0);
        for (PageLink link : page.links()) {
            HttpUrl target = link.url();
            if (target == null || !link.isWanted()) {
                continue;
            }
            if (!owns(target)) {
                survey.askAhead(target, link);
            } else if (survey.scope().recursive() && link.role().leadsToPage()) {
                enqueue(target);
            }
        }
    }
}

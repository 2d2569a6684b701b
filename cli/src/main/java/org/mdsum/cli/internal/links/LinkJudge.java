package org.mdsum.cli.internal.links;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;
import org.mdsum.cli.internal.links.CheckedLink.Status;
import org.mdsum.rules.links.internal.Href;
import org.mdsum.rules.links.internal.MailTo;
import org.mdsum.rules.links.internal.http.Answer;
import org.mdsum.rules.links.internal.http.LinkOptions;

/** Finds out how each link stands: from the site if it is the site's own, and else from its server. */
final class LinkJudge {
    private final Survey survey;
    private final Site site;

    LinkJudge(Survey survey, Site site) {
        this.survey = survey;
        this.site = site;
    }

    /** Sets off every request. Links with a fragment go first: the page that is read for them answers for the others too. */
    @SuppressWarnings("FutureReturnValueIgnored") // The checker keeps each for when its link is judged.
    void startAll(List<Page> pages) {
        Set<HttpUrl> started = new HashSet<>();
        for (boolean withFragment : List.of(true, false)) {
            for (Page page : pages) {
                for (PageLink link : page.links()) {
                    HttpUrl url = link.url();
                    if (url != null
                            && link.isWanted()
                            && withFragment == (url.encodedFragment() != null)
                            && started.add(url)) {
                        ask(url, link);
                    }
                }
            }
        }
    }

    /** Waits for the link's answer. */
    CheckedLink judge(PageLink link) {
        HttpUrl url = link.url();
        boolean isInternal = url != null && site.owns(url);
        if (!link.isWanted()) {
            return new CheckedLink(link, Status.SKIPPED, isInternal, 0, null);
        }
        if (url == null) {
            Href href = Href.of(link.written());
            Optional<String> fault =
                    href.scheme().equals("mailto") ? MailTo.fault(href) : Optional.of("it is no valid URL");
            String message = fault.map(why -> Href.quote(link.written()) + " is dead: " + why + ".")
                    .orElse(null);
            return new CheckedLink(link, message == null ? Status.VALID : Status.BROKEN, false, 0, message);
        }
        Answer answer = survey.await(ask(url, link), url);
        Status status = switch (answer.outcome()) {
            case ALIVE -> answer.move() == Answer.Move.NONE ? Status.VALID : Status.REDIRECTED;
            case DEAD -> Status.BROKEN;
            case COULD_NOT_TELL -> Status.UNKNOWN;
            case SKIPPED -> Status.SKIPPED;
        };
        return new CheckedLink(link, status, isInternal, answer.status(), message(link.written(), status, answer));
    }

    private CompletableFuture<Answer> ask(HttpUrl url, PageLink link) {
        return site.owns(url) ? site.check(url, link) : survey.askOutside(url, link);
    }

    private @Nullable String message(String written, Status status, Answer answer) {
        if (status == Status.BROKEN || status == Status.UNKNOWN) {
            return answer.complaint(written);
        }
        boolean isWorthMending = answer.move() == Answer.Move.PERMANENT
                && !LinkOptions.isRedirectIgnored(survey.scope().options()::get, written);
        return isWorthMending ? answer.permanentMove(written) : null;
    }
}

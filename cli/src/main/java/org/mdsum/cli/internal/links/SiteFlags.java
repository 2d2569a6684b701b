package org.mdsum.cli.internal.links;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import okhttp3.HttpUrl;
import org.mdsum.cli.internal.UserError;
import org.mdsum.cli.internal.command.Arguments;
import org.mdsum.cli.internal.command.Flag;
import org.mdsum.cli.internal.config.Project;
import org.mdsum.kernel.internal.Enabled;
import org.mdsum.rule.Options;
import org.mdsum.rules.links.NoDeadLink;
import org.mdsum.rules.links.internal.Href;
import org.mdsum.rules.links.internal.http.HttpOptions;
import org.mdsum.rules.links.internal.http.HttpSettings;
import org.mdsum.rules.links.internal.http.LinkOptions;
import org.mdsum.rules.links.internal.http.WebUrls;

/** The flags that say what to check. What they leave open follows the options of {@code no-dead-link} in the config. */
final class SiteFlags {
    private static final int DEFAULT_LEVEL = 2;
    private static final int DEFAULT_PAGES = 10_000;
    private static final Duration DEFAULT_TIME = Duration.ofHours(1);

    private static final Flag BASE_URL =
            Flag.of("--base-url URL", "Where the folder is published; links below it are its own.");
    private static final Flag OFFLINE = Flag.of("--offline", "Skip every link that leaves the site.");
    private static final Flag RECURSIVE = Flag.of("-r, --recursive", "Follow links to all pages of the URL's origin.");
    private static final Flag IGNORE_ROBOTS =
            Flag.of("--ignore-robots", "Disregard robots.txt, robots tags and rel=nofollow.");
    private static final Flag FILTER_LEVEL = Flag.of(
            "--filter-level LEVEL",
            "0 anchors, 1 also media and frames, 2 also styles, scripts and forms (default), 3 also metadata.");
    private static final Flag INCLUDE =
            Flag.of("--include PATTERN", "Check only links that match: text, a glob or /regex/. Repeatable.");
    private static final Flag EXCLUDE = Flag.of("--exclude PATTERN", "Skip links and pages that match. Repeatable.");
    private static final Flag CHECK_ANCHORS = Flag.of("--check-anchors", "Look for fragments on other sites too.");
    private static final Flag ALLOW_PRIVATE =
            Flag.of("--allow-private", "Ask private addresses that you did not name too.");
    private static final Flag MAX_PAGES = Flag.of("--max-pages COUNT", "The most pages to read (default: 10000).");
    private static final Flag MAX_TIME = Flag.of("--max-time SECONDS", "The time for the whole run (default: 3600).");
    private static final Flag TIMEOUT = Flag.of("--timeout SECONDS", "The time for one link (default: 20).");
    private static final Flag RETRY =
            Flag.of("--retry COUNT", "How often to ask again after a passing failure (default: 3).");
    private static final Flag CONCURRENCY = Flag.of("--concurrency COUNT", "The most requests at once (default: 32).");
    private static final Flag PER_HOST =
            Flag.of("--max-sockets-per-host COUNT", "The most requests at once to one host (default: 6).");

    static final List<Flag> ALL = List.of(
            BASE_URL,
            OFFLINE,
            RECURSIVE,
            IGNORE_ROBOTS,
            FILTER_LEVEL,
            INCLUDE,
            EXCLUDE,
            CHECK_ANCHORS,
            ALLOW_PRIVATE,
            MAX_PAGES,
            MAX_TIME,
            TIMEOUT,
            RETRY,
            CONCURRENCY,
            PER_HOST);

    private SiteFlags() {}

    static Scope scope(Arguments arguments, Target target, Project project) {
        Options options = project.base().setup().rules().stream()
                .filter(rule -> rule.plugin() instanceof NoDeadLink)
                .map(Enabled::options)
                .findFirst()
                .orElse(Options.defaults());
        Optional<HttpUrl> baseUrl = arguments.value(BASE_URL, SiteFlags::folderUrl);
        List<String> named = new ArrayList<>();
        baseUrl.ifPresent(url -> named.add(WebUrls.origin(url)));
        if (target instanceof Target.Address address) {
            named.add(WebUrls.origin(address.url()));
        }
        return new Scope(
                baseUrl,
                new LinkFilter(
                        count(arguments, FILTER_LEVEL, 0, 3).orElse(DEFAULT_LEVEL),
                        patterns(arguments, INCLUDE),
                        patterns(arguments, EXCLUDE),
                        options),
                new Scope.Bounds(
                        count(arguments, MAX_PAGES, 1, HttpOptions.MOST_URLS).orElse(DEFAULT_PAGES),
                        project.disk().maxBytes(),
                        arguments.value(MAX_TIME, SiteFlags::seconds).orElse(DEFAULT_TIME)),
                arguments.has(RECURSIVE),
                arguments.has(OFFLINE),
                !arguments.has(IGNORE_ROBOTS) && !(target instanceof Target.Folder),
                arguments.has(CHECK_ANCHORS) || options.get(LinkOptions.CHECK_ANCHORS),
                http(arguments, HttpOptions.settings(options::get, named)),
                options);
    }

    private static HttpSettings http(Arguments arguments, HttpSettings configured) {
        HttpSettings.Patience patience = configured.patience();
        HttpSettings.Limits limits = configured.limits();
        HttpSettings.Guard guard = configured.guard();
        return configured.with(
                new HttpSettings.Patience(
                        arguments.value(TIMEOUT, SiteFlags::seconds).orElse(patience.timeout()),
                        count(arguments, RETRY, 0, HttpOptions.MOST_RETRIES).orElse(patience.retries()),
                        patience.longestBackOff(),
                        patience.longestRetryAfter()),
                new HttpSettings.Limits(
                        count(arguments, CONCURRENCY, 1, HttpOptions.MOST_CONCURRENT)
                                .orElse(limits.inAll()),
                        count(arguments, PER_HOST, 1, HttpOptions.MOST_CONCURRENT)
                                .orElse(limits.perHost()),
                        limits.interval(),
                        limits.perInterval()),
                new HttpSettings.Guard(guard.isOn() && !arguments.has(ALLOW_PRIVATE), guard.trustedOrigins()));
    }

    private static List<Predicate<String>> patterns(Arguments arguments, Flag flag) {
        try {
            return arguments.values(flag).stream().map(LinkFilter::pattern).toList();
        } catch (IllegalArgumentException e) {
            throw new UserError(flag.name() + ": " + e.getMessage(), e);
        }
    }

    private static Optional<Integer> count(Arguments arguments, Flag flag, int least, int most) {
        return arguments.value(flag, text -> {
            int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
            if (count < least || count > most) {
                throw new IllegalArgumentException(
                        "give a whole number from " + least + " to the limit of " + most + ", not \"" + text + "\".");
            }
            return count;
        });
    }

    private static Duration seconds(String text) {
        if (!text.matches("\\d*\\.?\\d+") || Double.parseDouble(text) == 0) {
            throw new IllegalArgumentException("give a number of seconds above 0, not \"" + text + "\".");
        }
        return HttpOptions.seconds(Double.parseDouble(text));
    }

    private static HttpUrl folderUrl(String text) {
        HttpUrl url = HttpUrl.parse(text);
        if (url == null) {
            throw new IllegalArgumentException(
                    "give a URL such as https://example.org/docs/, not " + Href.quote(text) + ".");
        }
        return url.newBuilder().query(null).fragment(null).addPathSegment("").build();
    }
}

package org.mdsum.cli.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.Range;
import org.mdsum.rules.links.internal.Href;
import org.mdsum.rules.links.internal.HtmlLink;
import org.mdsum.rules.links.internal.HtmlPage;
import org.mdsum.rules.links.internal.NameSet;
import org.mdsum.rules.links.internal.References;

/** Finds the links and the ids of pages. Thread-safe. */
final class PageReader {
    /** What a page holds. */
    record Content(List<PageLink> links, NameSet ids) {}

    private final Scope scope;
    /** Most links of a site stand on every page, so each is kept once. */
    private final Map<HttpUrl, HttpUrl> urls = new ConcurrentHashMap<>();

    PageReader(Scope scope) {
        this.scope = scope;
    }

    /** The robots rules are those from the HTTP headers. */
    Content read(String text, HttpUrl address, List<String> robotRules) {
        HtmlPage html = HtmlPage.ofDocument(text);
        HttpUrl base = Optional.ofNullable(html.base()).map(address::resolve).orElse(address);
        boolean followsNone = Robots.saysNoFollow(robotRules) || Robots.saysNoFollow(html.robotRules());
        List<PageLink> links = new ArrayList<>();
        for (HtmlLink link : html.links()) {
            Href href = Href.of(link.url());
            boolean isCheckable =
                    href.isRelative() || href.isWeb() || href.scheme().equals("mailto");
            if (isCheckable && link.role().level() <= scope.filter().level() && !References.isTemplate(link.url())) {
                boolean isForbidden = scope.honoursRobots() && (followsNone || link.noFollow());
                links.add(link(link.url(), base.resolve(link.url()), link.range(), link.role(), isForbidden));
            }
        }
        return new Content(links, new NameSet(html.ids()));
    }

    PageLink link(String written, @Nullable HttpUrl url, Range range, HtmlLink.Role role, boolean isForbidden) {
        boolean isWanted = !isForbidden && scope.filter().wants(written, url == null ? written : FolderSite.show(url));
        return new PageLink(
                written, url == null ? null : urls.computeIfAbsent(url, first -> first), range, role, isWanted);
    }
}

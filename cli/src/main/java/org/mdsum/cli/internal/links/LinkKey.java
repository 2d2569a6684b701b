package org.mdsum.cli.internal.links;

import org.mdsum.rules.links.internal.Href;

/** What makes a link the same in two reports, wherever on its page it has moved. */
record LinkKey(String page, String url) {
    static LinkKey of(Page page, PageLink link) {
        return new LinkKey(page.name(), Href.withoutCredentials(link.written()));
    }
}

package org.mdsum.cli.internal.links;

import java.util.concurrent.CompletableFuture;
import okhttp3.HttpUrl;
import org.mdsum.rules.links.internal.http.Answer;

/** Where pages come from, and what answers for the links among them. */
interface Site {
    /** Hands each page to the survey. */
    void read();

    boolean owns(HttpUrl url);

    /** Called after {@link #read}, and more than once for a link. */
    CompletableFuture<Answer> check(HttpUrl url, PageLink link);
}

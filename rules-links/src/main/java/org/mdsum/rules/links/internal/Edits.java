package org.mdsum.rules.links.internal;

import org.mdsum.rule.RuleError;

/** Adds a new target for a link to an error. One with credentials is left out, since reports print edits. */
public final class Edits {
    private Edits() {}

    public static RuleError fix(RuleError error, Reference link, String target) {
        return Href.hasCredentials(target) ? error : error.fix(link.pointAt(target));
    }

    public static RuleError suggest(RuleError error, Reference link, String target) {
        return Href.hasCredentials(target)
                ? error
                : error.suggest("replace-url", "Link to " + Href.quote(target) + ".", link.pointAt(target));
    }
}

package org.mdsum.rules.links;

import org.mdsum.rule.Context;

/** Tells {@code no-dead-link} that {@code validate-links} is on for a file, so that no fault is reported by both. */
final class OfflineDuty {
    private boolean claimed;

    static OfflineDuty of(Context context) {
        return context.sharedInFile(OfflineDuty.class, OfflineDuty::new);
    }

    void claim() {
        claimed = true;
    }

    boolean isClaimed() {
        return claimed;
    }
}

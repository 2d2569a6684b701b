package org.mdsum.rules.links.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mdsum.rule.Preset;

/** The link rules. The one that uses the network stays off until the user names it. */
public final class LinksPreset implements Preset {

    @Override
    public String id() {
        return "preset-links";
    }

    @Override
    public String description() {
        return "The offline link rules, and no-dead-link if you turn it on.";
    }

    @Override
    public Map<String, Object> rules() {
        Map<String, Object> rules = new LinkedHashMap<>();
        rules.put("validate-links", true);
        rules.put("allowed-uris", true);
        rules.put("no-dead-link", false);
        return rules;
    }
}

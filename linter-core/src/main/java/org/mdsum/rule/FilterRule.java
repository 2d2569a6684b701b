package org.mdsum.rule;

/** Silences messages. List its class in {@code META-INF/services/org.mdsum.rule.FilterRule}. */
public interface FilterRule extends Configurable {
    /** Sets up the filtering of one file, as {@link Rule#register} does its check. */
    void register(FilterContext context, Visitor visitor);
}

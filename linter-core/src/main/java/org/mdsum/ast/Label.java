package org.mdsum.ast;

/**
 * What ties a reference to its definition.
 *
 * @param text the label as a reader sees it: TxtAST's {@code label}
 * @param identifier the normalised form, equal for labels that match
 */
public record Label(String text, String identifier) {}

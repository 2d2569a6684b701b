package org.mdsum.ast;

/**
 * A range as lines and columns.
 *
 * @param start the first place
 * @param end the place after the last
 */
public record Location(Position start, Position end) {}

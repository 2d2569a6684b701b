package org.mdsum.ast;

/**
 * A place in a text.
 *
 * @param line from 1
 * @param column from 0, in UTF-16 units
 */
public record Position(int line, int column) {}

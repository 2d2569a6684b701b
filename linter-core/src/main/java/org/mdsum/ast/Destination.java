package org.mdsum.ast;

import org.jspecify.annotations.Nullable;

/**
 * Where a link or an image points.
 *
 * @param url the target, with entities and escapes decoded
 * @param title the title, or null if there is none
 * @param range where the target is written in the source, without angle brackets or quotes
 */
public record Destination(String url, @Nullable String title, Range range) {}

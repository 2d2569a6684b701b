package org.mdsum.summary;

import org.jspecify.annotations.Nullable;

/**
 * A section of the source with its counterpart.
 *
 * @param source what the source asks for
 * @param summary the summary's section, whose heading may differ; null if it is missing
 * @param moved whether the summary has it out of order
 */
public record SectionMatch(SourceSection source, @Nullable Section summary, boolean moved) {}

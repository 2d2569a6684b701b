/** A summary beside its source, section by section. Start at {@link org.mdsum.summary.SummaryPair}. */
@NullMarked
package org.mdsum.summary;

import org.jspecify.annotations.NullMarked;

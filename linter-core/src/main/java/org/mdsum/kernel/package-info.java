/** Runs rules, filters and fixes on text. Start at {@link org.mdsum.kernel.Linter}. */
@NullMarked
package org.mdsum.kernel;

import org.jspecify.annotations.NullMarked;

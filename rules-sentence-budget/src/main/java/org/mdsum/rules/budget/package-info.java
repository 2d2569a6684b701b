/** The {@code sentence-budget} rule. */
@NullMarked
package org.mdsum.rules.budget;

import org.jspecify.annotations.NullMarked;

/** Helpers that mdsum's own modules share. Nothing under an {@code internal} package is API. */
@NullMarked
package org.mdsum.internal;

import org.jspecify.annotations.NullMarked;

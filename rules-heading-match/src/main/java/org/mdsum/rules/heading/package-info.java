/** The {@code heading-match} rule. */
@NullMarked
package org.mdsum.rules.heading;

import org.jspecify.annotations.NullMarked;

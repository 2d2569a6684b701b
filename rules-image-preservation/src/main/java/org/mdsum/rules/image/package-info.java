/** The {@code image-preservation} rule. */
@NullMarked
package org.mdsum.rules.image;

import org.jspecify.annotations.NullMarked;

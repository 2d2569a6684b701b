/** Sections, images, inventories, skeletons and alignment: the parts behind the summary rules and commands. */
@NullMarked
package org.mdsum.summary.internal;

import org.jspecify.annotations.NullMarked;

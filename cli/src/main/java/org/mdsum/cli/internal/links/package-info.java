/** {@code mdsum links}: the link checker for a built or a live site. */
@NullMarked
package org.mdsum.cli.internal.links;

import org.jspecify.annotations.NullMarked;

/** The immutable document tree, with textlint's TxtAST type names, properties and positions. Offsets count UTF-16
 * units from 0, lines count from 1 and columns from 0, and every end is exclusive. */
@NullMarked
package org.mdsum.ast;

import org.jspecify.annotations.NullMarked;

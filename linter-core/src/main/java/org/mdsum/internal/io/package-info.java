/** Files as people save them: decoding, size limits and safe writes. */
@NullMarked
package org.mdsum.internal.io;

import org.jspecify.annotations.NullMarked;

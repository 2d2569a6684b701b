/** The processors for MDX, HTML and LaTeX. */
@NullMarked
package org.mdsum.formats;

import org.jspecify.annotations.NullMarked;

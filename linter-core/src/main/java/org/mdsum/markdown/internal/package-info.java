/** Parts of the Markdown parser that other packages share. Not for plug-ins. */
@NullMarked
package org.mdsum.markdown.internal;

import org.jspecify.annotations.NullMarked;

/** The built-in filters. */
@NullMarked
package org.mdsum.internal.filter;

import org.jspecify.annotations.NullMarked;

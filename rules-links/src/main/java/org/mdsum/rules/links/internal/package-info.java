/** Finds the links in a document, and takes URLs apart. */
@NullMarked
package org.mdsum.rules.links.internal;

import org.jspecify.annotations.NullMarked;

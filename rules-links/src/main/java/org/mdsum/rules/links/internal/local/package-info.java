/** Checks links against the project's files and their headings. */
@NullMarked
package org.mdsum.rules.links.internal.local;

import org.jspecify.annotations.NullMarked;

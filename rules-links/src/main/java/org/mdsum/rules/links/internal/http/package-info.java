/** Checks links against servers. */
@NullMarked
package org.mdsum.rules.links.internal.http;

import org.jspecify.annotations.NullMarked;

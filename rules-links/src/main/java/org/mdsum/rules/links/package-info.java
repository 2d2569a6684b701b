/** The rules that check links: offline, against patterns, and over HTTP. */
@NullMarked
package org.mdsum.rules.links;

import org.jspecify.annotations.NullMarked;

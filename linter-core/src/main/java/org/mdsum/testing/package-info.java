/** Tests a rule through the real kernel, under any test framework. */
@NullMarked
package org.mdsum.testing;

import org.jspecify.annotations.NullMarked;

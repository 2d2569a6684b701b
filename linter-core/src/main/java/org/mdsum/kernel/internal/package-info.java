/** The kernel's working parts, which the command line and the servers drive directly. */
@NullMarked
package org.mdsum.kernel.internal;

import org.jspecify.annotations.NullMarked;

/** Runs the kernel over many files: in parallel, with a cache, progress and timing. */
@NullMarked
package org.mdsum.cli.internal.lint;

import org.jspecify.annotations.NullMarked;

/** Finds the files that arguments name. */
@NullMarked
package org.mdsum.cli.internal.files;

import org.jspecify.annotations.NullMarked;

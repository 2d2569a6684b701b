/** The commands and their flags, on picocli's model API, which starts much faster than its annotations. */
@NullMarked
package org.mdsum.cli.internal.command;

import org.jspecify.annotations.NullMarked;

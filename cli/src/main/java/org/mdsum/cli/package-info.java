/** The {@code mdsum} command. Its flags and output are its interface; its classes are no API. */
@NullMarked
package org.mdsum.cli;

import org.jspecify.annotations.NullMarked;

/** The built-in formatters. Each keeps text from a document or a file name from acting as markup or a command. */
@NullMarked
package org.mdsum.cli.internal.format;

import org.jspecify.annotations.NullMarked;

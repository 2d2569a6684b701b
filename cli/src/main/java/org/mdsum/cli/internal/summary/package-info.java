/** The summary loop on files: count, generate and verify, for the commands and the servers alike. */
@NullMarked
package org.mdsum.cli.internal.summary;

import org.jspecify.annotations.NullMarked;

/** What all commands share: the terminal, errors for the user, and worker threads. */
@NullMarked
package org.mdsum.cli.internal;

import org.jspecify.annotations.NullMarked;

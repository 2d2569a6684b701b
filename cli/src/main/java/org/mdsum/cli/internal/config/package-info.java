/** {@code .mdsumrc.json}, the plug-ins that it names, and the kernel set-up that the two make. */
@NullMarked
package org.mdsum.cli.internal.config;

import org.jspecify.annotations.NullMarked;

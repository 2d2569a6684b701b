/** The language server for editors. Its libraries load only when it runs. */
@NullMarked
package org.mdsum.cli.internal.lsp;

import org.jspecify.annotations.NullMarked;

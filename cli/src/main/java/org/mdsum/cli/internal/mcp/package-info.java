/** The MCP server for agents. Its libraries load only when it runs. */
@NullMarked
package org.mdsum.cli.internal.mcp;

import org.jspecify.annotations.NullMarked;

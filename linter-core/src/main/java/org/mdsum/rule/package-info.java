/** What a plug-in implements and what it is handed. Start at {@link org.mdsum.rule.Rule}. */
@NullMarked
package org.mdsum.rule;

import org.jspecify.annotations.NullMarked;

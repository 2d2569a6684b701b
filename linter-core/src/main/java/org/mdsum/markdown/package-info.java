/** Markdown to the document tree: CommonMark with GFM, footnotes and front matter. flexmark runs the parse, in three
 * phases (blocks, definitions, inlines). Where its own parts are wrong, quadratic or built on regexes that overflow the
 * stack, the classes here take their place through its extension points. */
@NullMarked
package org.mdsum.markdown;

import org.jspecify.annotations.NullMarked;

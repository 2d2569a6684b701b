/** Sentences and plain text of nodes, for rules that read prose. Start at {@link org.mdsum.sentence.SentenceSplitter} or {@link org.mdsum.sentence.PlainText}. */
@NullMarked
package org.mdsum.sentence;

import org.jspecify.annotations.NullMarked;

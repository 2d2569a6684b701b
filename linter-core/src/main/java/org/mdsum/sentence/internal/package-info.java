/** The engine that finds sentence ends in plain text, and its language data. No part of the plug-in API. */
@NullMarked
package org.mdsum.sentence.internal;

import org.jspecify.annotations.NullMarked;

/** Sentences in the reader's language. */
@NullMarked
package dev.muster.common.text;

import org.jspecify.annotations.NullMarked;

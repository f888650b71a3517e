/** The stateful draft, in which a reorganisation is staged. */
@NullMarked
package dev.muster.ejb.drafts;

import org.jspecify.annotations.NullMarked;

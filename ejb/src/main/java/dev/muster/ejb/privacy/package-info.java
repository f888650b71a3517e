/** Exports and erases what is held about one person. Each capability supplies its own part. */
@NullMarked
package dev.muster.ejb.privacy;

import org.jspecify.annotations.NullMarked;

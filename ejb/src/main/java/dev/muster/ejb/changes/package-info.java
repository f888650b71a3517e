/** Checks change sets against the whole organisation, and records them. */
@NullMarked
package dev.muster.ejb.changes;

import org.jspecify.annotations.NullMarked;

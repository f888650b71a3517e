/** Change sets: the only way to write people and departments. */
@NullMarked
package dev.muster.common.changes;

import org.jspecify.annotations.NullMarked;

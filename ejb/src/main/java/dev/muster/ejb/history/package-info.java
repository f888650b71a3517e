/** The dated changes, and the register that follows from them on any day and as known at any moment. */
@NullMarked
package dev.muster.ejb.history;

import org.jspecify.annotations.NullMarked;

/** Compares a roster with the register, and records the difference as one change set. */
@NullMarked
package dev.muster.ejb.imports;

import org.jspecify.annotations.NullMarked;

/** The directory and each person's record. */
@NullMarked
package dev.muster.ejb.people;

import org.jspecify.annotations.NullMarked;

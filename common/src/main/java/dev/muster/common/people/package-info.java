/** Employees and their fields. */
@NullMarked
package dev.muster.common.people;

import org.jspecify.annotations.NullMarked;

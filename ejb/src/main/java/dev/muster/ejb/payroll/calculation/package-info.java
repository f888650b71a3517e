/** Pay as a pure function of history. Nothing here knows of the container. */
@NullMarked
package dev.muster.ejb.payroll.calculation;

import org.jspecify.annotations.NullMarked;

/** Pay elements, their assignments, and one-off inputs. */
@NullMarked
package dev.muster.ejb.payroll.elements;

import org.jspecify.annotations.NullMarked;

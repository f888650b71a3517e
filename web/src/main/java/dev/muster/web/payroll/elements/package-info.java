/** Pay elements, their assignments, and one-off inputs. */
@NullMarked
package dev.muster.web.payroll.elements;

import org.jspecify.annotations.NullMarked;

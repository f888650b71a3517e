/** Finds each country's rules and each year's rates, and answers what-if questions with them. */
@NullMarked
package dev.muster.ejb.payroll.tax;

import org.jspecify.annotations.NullMarked;

/** The what-if calculator, and the rates of each tax year. */
@NullMarked
package dev.muster.web.payroll.tax;

import org.jspecify.annotations.NullMarked;

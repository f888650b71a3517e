/** The what-if calculator, and the rates of each tax year. */
@NullMarked
package dev.muster.common.payroll.tax;

import org.jspecify.annotations.NullMarked;

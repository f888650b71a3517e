/** Payslips, and what they add up to. */
@NullMarked
package dev.muster.common.payroll.payslips;

import org.jspecify.annotations.NullMarked;

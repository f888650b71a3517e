/** Pay groups, pay runs and payslips. */
@NullMarked
package dev.muster.common.payroll;

import org.jspecify.annotations.NullMarked;

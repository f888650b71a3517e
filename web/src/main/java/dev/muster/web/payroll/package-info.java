/** Pay groups, pay runs and payslips. */
@NullMarked
package dev.muster.web.payroll;

import org.jspecify.annotations.NullMarked;

/** Pay groups and pay runs, from calculation to finalised payslips. */
@NullMarked
package dev.muster.ejb.payroll.run;

import org.jspecify.annotations.NullMarked;

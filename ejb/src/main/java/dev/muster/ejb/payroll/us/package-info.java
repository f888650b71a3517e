/** United States federal taxes: income tax withholding, Social Security and Medicare. */
@NullMarked
package dev.muster.ejb.payroll.us;

import org.jspecify.annotations.NullMarked;

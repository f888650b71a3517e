/** The United Kingdom: PAYE, Class 1 National Insurance, student loans and the workplace pension. */
@NullMarked
package dev.muster.ejb.payroll.uk;

import org.jspecify.annotations.NullMarked;

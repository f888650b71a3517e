/** Payslips as PDFs, and the sheets that sum them up. */
@NullMarked
package dev.muster.ejb.payroll.documents;

import org.jspecify.annotations.NullMarked;

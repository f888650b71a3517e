/** Bank files and the journal. */
@NullMarked
package dev.muster.common.payroll.payment;

import org.jspecify.annotations.NullMarked;

/** What a run hands to the bank and to the ledger. */
@NullMarked
package dev.muster.ejb.payroll.payment;

import org.jspecify.annotations.NullMarked;

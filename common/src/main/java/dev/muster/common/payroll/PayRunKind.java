package dev.muster.common.payroll;

public enum PayRunKind {
    REGULAR,
    /** Pays pending inputs alone. */
    OFF_CYCLE,
    /** Pays back pay and pending inputs, without waiting for the next period. */
    CORRECTION,
    /** Takes a finalised run back, line by line. */
    REVERSAL;

    public boolean paysBackPay() {
        return this == REGULAR || this == CORRECTION;
    }
}

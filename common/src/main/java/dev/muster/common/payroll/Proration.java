package dev.muster.common.payroll;

/** Which days count when someone is paid for part of a period. */
public enum Proration {
    CALENDAR_DAYS,
    WORKING_DAYS
}

package dev.muster.common.payroll;

public enum PayRunStatus {
    CALCULATING,
    CALCULATED,
    FINALISED,
    FAILED
}

package dev.muster.common.payroll;

public enum LineKind {
    EARNING,
    DEDUCTION,
    EMPLOYER_COST
}

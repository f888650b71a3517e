package dev.muster.common.payroll.payslips;

public enum LineKind {
    EARNING,
    DEDUCTION,
    EMPLOYER_COST
}

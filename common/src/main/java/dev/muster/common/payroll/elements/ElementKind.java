package dev.muster.common.payroll.elements;

import dev.muster.common.payroll.payslips.LineKind;

public enum ElementKind {
    EARNING,
    DEDUCTION_BEFORE_TAX,
    DEDUCTION_AFTER_TAX,
    EMPLOYER_COST;

    public LineKind lineKind() {
        return switch (this) {
            case EARNING -> LineKind.EARNING;
            case DEDUCTION_BEFORE_TAX, DEDUCTION_AFTER_TAX -> LineKind.DEDUCTION;
            case EMPLOYER_COST -> LineKind.EMPLOYER_COST;
        };
    }
}

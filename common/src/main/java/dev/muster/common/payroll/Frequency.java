package dev.muster.common.payroll;

public enum Frequency {
    MONTHLY(12);

    private final int periodsAYear;

    Frequency(int periodsAYear) {
        this.periodsAYear = periodsAYear;
    }

    public int periodsAYear() {
        return periodsAYear;
    }
}

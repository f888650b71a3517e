package dev.muster.common.payroll;

public enum Frequency {
    MONTHLY(12, 0),
    SEMI_MONTHLY(24, 0),
    FOUR_WEEKLY(13, 4),
    BIWEEKLY(26, 2),
    WEEKLY(52, 1);

    private final int periodsAYear;
    private final int weeks;

    Frequency(int periodsAYear, int weeks) {
        this.periodsAYear = periodsAYear;
        this.weeks = weeks;
    }

    public int periodsAYear() {
        return periodsAYear;
    }

    /** 0 for a frequency that follows the months. */
    public int weeks() {
        return weeks;
    }
}

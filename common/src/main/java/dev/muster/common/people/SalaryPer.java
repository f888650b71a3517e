package dev.muster.common.people;

public enum SalaryPer {
    YEAR,
    MONTH,
    WEEK,
    HOUR
}

package dev.muster.ejb.platform;

import java.time.LocalDate;

public final class Days {
    private Days() {}

    public static LocalDate earlier(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    public static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }

    /** Counts both ends; 0 if the last day is before the first. */
    public static int count(LocalDate first, LocalDate last) {
        return (int) Math.max(0, last.toEpochDay() - first.toEpochDay() + 1);
    }
}

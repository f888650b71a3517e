package dev.muster.ejb.payroll.calculation;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A day of unpaid leave.
 *
 * @param share 1, or a half
 * @param working false for a weekend or holiday amid the leave, which only counts where pay is prorated by
 *     calendar days
 */
public record Absence(LocalDate day, BigDecimal share, boolean working) {}

package dev.muster.common.payroll.tax;

import java.io.Serializable;

/**
 * @param year the calendar year in which it begins
 * @param added whether an operator supplied its rates
 */
public record TaxYear(String rules, int year, boolean added) implements Serializable {}

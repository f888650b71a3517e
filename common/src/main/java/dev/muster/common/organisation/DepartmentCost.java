package dev.muster.common.organisation;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * The salaries of one department's people who are paid in one currency.
 *
 * @param code empty for those without a department
 * @param hourly how many of the people are paid by the hour, and so missing from the cost
 */
public record DepartmentCost(
        String code, String name, String currency, int headcount, int hourly, BigDecimal monthlyCost)
        implements Serializable {}

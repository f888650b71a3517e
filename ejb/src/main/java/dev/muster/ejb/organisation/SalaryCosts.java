package dev.muster.ejb.organisation;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.organisation.DepartmentCost;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.SalaryPer;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the salaries of one day come to in a month, by department. Currencies are never added together. */
public final class SalaryCosts {
    private record Pot(String department, Currency currency) {}

    private static final BigDecimal MONTHS = BigDecimal.valueOf(12);

    private SalaryCosts() {}

    /** By currency, and within that the dearest first. */
    public static List<DepartmentCost> of(Register register, LocalDate day, PayCurrencies currencies) {
        Map<String, Currency> byGroup = new HashMap<>();
        return register
                .people()
                .on(day)
                .collect(Collectors.groupingBy(person -> new Pot(
                        requireNonNullElse(person.text(EmployeeField.DEPARTMENT), ""),
                        byGroup.computeIfAbsent(person.payGroup(), currencies::currencyOf))))
                .entrySet()
                .stream()
                .map(pot -> cost(
                        pot.getKey(),
                        register.departments().of(pot.getKey().department()).nameOn(day),
                        pot.getValue()))
                .sorted(Comparator.comparing(DepartmentCost::currency)
                        .thenComparing(DepartmentCost::monthlyCost, Comparator.reverseOrder())
                        .thenComparing(DepartmentCost::code))
                .toList();
    }

    private static DepartmentCost cost(Pot pot, String name, List<Stretch> people) {
        BigDecimal yearly = BigDecimal.ZERO;
        int hourly = 0;
        for (Stretch person : people) {
            BigDecimal salary = person.values().decimal(EmployeeField.SALARY);
            String per = person.text(EmployeeField.SALARY_PER);
            if (SalaryPer.HOUR.name().equals(per)) {
                hourly++;
            } else if (salary != null && per != null) {
                yearly = yearly.add(SalaryPer.valueOf(per).yearly(salary));
            }
        }
        return new DepartmentCost(
                pot.department(),
                name,
                pot.currency().getCurrencyCode(),
                people.size(),
                hourly,
                yearly.divide(MONTHS, pot.currency().getDefaultFractionDigits(), RoundingMode.HALF_UP));
    }
}

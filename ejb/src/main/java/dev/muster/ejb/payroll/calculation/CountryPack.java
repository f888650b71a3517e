package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.problem.Refusal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** A country's payroll rules. To add one, implement this and produce it as a CDI bean. */
public interface CountryPack {
    CountryPack NONE = new CountryPack() {
        @Override
        public String code() {
            return PayGroupSettings.NO_RULES;
        }

        @Override
        public TaxRules read(String rates) {
            return TaxRules.NONE;
        }
    };

    /** The {@code rules} of a pay group. */
    String code();

    /**
     * @param rates one tax year's data file
     * @throws Refusal naming what is wrong with the file
     */
    TaxRules read(String rates);

    /** The tax years whose data files lie beside the class, as {@code YEAR.json}. */
    default List<Integer> builtInYears() {
        return List.of();
    }

    /** The codes of the lines that it makes. */
    default List<String> elements() {
        return List.of();
    }

    default Optional<Currency> currency() {
        return Optional.empty();
    }

    default boolean supports(Frequency frequency) {
        return true;
    }

    /** The calendar year in which the day's tax year begins. */
    default int taxYear(LocalDate payDate) {
        return payDate.getYear();
    }

    /** The same for payments that share the thresholds of one period. */
    default int taxPeriod(LocalDate payDate, Frequency frequency) {
        return PayPeriod.containing(payDate, frequency, payDate.withDayOfYear(1))
                .start()
                .getDayOfYear();
    }
}

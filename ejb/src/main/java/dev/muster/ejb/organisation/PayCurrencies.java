package dev.muster.ejb.organisation;

import java.util.Currency;

/** Says in which currency a pay group's salaries are. */
public interface PayCurrencies {
    Currency currencyOf(String payGroup);
}

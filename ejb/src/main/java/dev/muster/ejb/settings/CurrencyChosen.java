package dev.muster.ejb.settings;

/** Fired in the transaction that changes the company's currency. */
public record CurrencyChosen(String currency) {}

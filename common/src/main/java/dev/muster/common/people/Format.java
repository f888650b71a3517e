package dev.muster.common.people;

/** What a {@link Checked} text must be. */
public enum Format {
    EMAIL,
    PHONE,
    IBAN,
    ROUTING_NUMBER,
    CURRENCY
}

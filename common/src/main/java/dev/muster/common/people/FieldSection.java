package dev.muster.common.people;

/** The heading under which forms and profiles show a field. */
public enum FieldSection {
    PERSON,
    JOB,
    PAY,
    BANK,
    TAX,
    CUSTOM
}

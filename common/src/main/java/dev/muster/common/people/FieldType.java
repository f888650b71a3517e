package dev.muster.common.people;

/** How a field's text is spelled in {@link FieldValues}. */
public enum FieldType {
    TEXT,
    /** A decimal with a point and no grouping. */
    NUMBER,
    /** Like a number, with at least two decimals. */
    AMOUNT,
    /** ISO 8601. */
    DATE,
    /** {@code true} or {@code false}. */
    YES_NO,
    /** One of the field's choices. */
    CHOICE,
    /** Some of the field's choices, separated by commas. */
    CHOICES,
    /** An employee's number. */
    EMPLOYEE,
    /** A department's code. */
    DEPARTMENT
}

package dev.muster.common.people;

/** Who may see a field, beyond the person themselves and the roles that read everything. */
public enum Sensitivity {
    /** Every colleague. */
    DIRECTORY,
    /** The managers above the person. */
    JOB,
    /** Nobody. */
    CONFIDENTIAL
}

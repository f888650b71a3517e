package dev.muster.common.changes;

public enum ChangeType {
    /** Starts an employment. For someone who has left it is a rehire, and their fields carry over. */
    HIRE,
    UPDATE,
    /** Ends an employment on the effective date, which is the last day. */
    TERMINATE,
    /** Takes back the termination whose last day is the effective date. */
    REINSTATE,
    /** Corrects the start of the latest employment to the effective date. */
    REDATE,
    /** Creates or changes a department. */
    DEPARTMENT
}

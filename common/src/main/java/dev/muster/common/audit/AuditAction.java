package dev.muster.common.audit;

import dev.muster.common.access.Roles;

/** What happened. Each action is shown to auditors, and to the role whose work it concerns. */
public enum AuditAction {
    CHANGES_APPLIED(Roles.HR),
    CHANGES_PROPOSED(Roles.HR),
    CHANGES_APPROVED(Roles.HR),
    CHANGES_REJECTED(Roles.HR),
    CHANGES_WITHDRAWN(Roles.HR),
    CHANGES_UNDONE(Roles.HR),
    CUSTOM_FIELD_SAVED(Roles.HR),
    LEAVE_SETTINGS_SAVED(Roles.HR),
    LEAVE_REQUESTED(Roles.HR),
    LEAVE_DECIDED(Roles.HR),
    LEAVE_ADJUSTED(Roles.HR),
    ASSET_SAVED(Roles.HR),
    HOLDING_CHANGED(Roles.HR),
    SETTINGS_CHANGED(Roles.ADMIN),
    USER_CREATED(Roles.ADMIN),
    USER_CHANGED(Roles.ADMIN),
    PASSWORD_CHANGED(Roles.ADMIN),
    TOKEN_CREATED(Roles.ADMIN),
    TOKEN_REVOKED(Roles.ADMIN),
    TWO_FACTOR_CHANGED(Roles.ADMIN),
    LOG_LEVEL_CHANGED(Roles.ADMIN),
    DEAD_LETTER_HANDLED(Roles.ADMIN),
    PERSON_ERASED(Roles.HR),
    SIGN_IN_FAILED(Roles.ADMIN),
    EXPORTED(Roles.ADMIN),
    BACKUP_RESTORED(Roles.ADMIN),
    JOB_CANCELLED(Roles.ADMIN),
    PAY_GROUP_SAVED(Roles.PAYROLL),
    PAY_ELEMENT_SAVED(Roles.PAYROLL),
    ASSIGNMENT_CHANGED(Roles.PAYROLL),
    PAY_INPUTS_CHANGED(Roles.PAYROLL),
    TAX_YEAR_SAVED(Roles.PAYROLL),
    PAY_DEFERRAL_CHANGED(Roles.PAYROLL),
    PAY_RUN_STARTED(Roles.PAYROLL),
    PAY_RUN_RECALCULATED(Roles.PAYROLL),
    PAY_RUN_DISCARDED(Roles.PAYROLL),
    PAY_RUN_FINALISED(Roles.PAYROLL);

    private final String reader;

    AuditAction(String reader) {
        this.reader = reader;
    }

    public String reader() {
        return reader;
    }

    /** Whether the entry's subject is the id of a change set, which holds the old and new values. */
    public boolean aboutChangeSet() {
        return name().startsWith("CHANGES_");
    }
}

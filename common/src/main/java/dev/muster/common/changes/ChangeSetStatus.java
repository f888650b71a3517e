package dev.muster.common.changes;

public enum ChangeSetStatus {
    /** Its changes are still being written, and nobody sees it. */
    STAGING,
    AWAITING_APPROVAL,
    APPLIED,
    REJECTED,
    /** Its author took it back before anyone decided. */
    WITHDRAWN
}

package dev.muster.common.leave;

public enum LeaveStatus {
    PENDING,
    APPROVED,
    REJECTED,
    CANCELLED;

    /** Whether the request holds its days. */
    public boolean stands() {
        return this == PENDING || this == APPROVED;
    }
}

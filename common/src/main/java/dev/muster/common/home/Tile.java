package dev.muster.common.home;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;

/** A part of the dashboard. */
public enum Tile {
    APPROVALS,
    LATEST_PAYSLIP,
    LEAVE_BALANCE,
    MY_TEAM,
    WHO_IS_AWAY,
    MILESTONES,
    HEADCOUNT,
    NEXT_PAY_RUN;

    public boolean isOpenTo(Identity user) {
        boolean onRegister = user.employee() != null;
        return switch (this) {
            case LATEST_PAYSLIP -> onRegister;
            case LEAVE_BALANCE, MY_TEAM -> onRegister && user.hasAny(Roles.STAFF);
            case APPROVALS, WHO_IS_AWAY, MILESTONES ->
                user.hasAny(Roles.HR, Roles.PAYROLL, Roles.AUDITOR) || MY_TEAM.isOpenTo(user);
            case HEADCOUNT -> user.hasAny(Roles.STAFF);
            case NEXT_PAY_RUN -> user.hasAny(Roles.PAYROLL, Roles.AUDITOR);
        };
    }
}

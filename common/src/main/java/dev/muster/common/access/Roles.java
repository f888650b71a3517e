package dev.muster.common.access;

import java.util.List;

/** The names of the roles, as constants for {@code @RolesAllowed}. */
public final class Roles {
    public static final String ADMIN = "admin";
    public static final String HR = "hr";
    public static final String PAYROLL = "payroll";
    public static final String AUDITOR = "auditor";
    public static final String EMPLOYEE = "employee";

    /** Held by everyone who is signed in. It is never granted. */
    public static final String USER = "user";

    /** Held by everyone who is signed in, except leavers. It is never granted. */
    public static final String STAFF = "staff";

    public static final List<String> GRANTABLE = List.of(ADMIN, HR, PAYROLL, AUDITOR, EMPLOYEE);

    private Roles() {}
}

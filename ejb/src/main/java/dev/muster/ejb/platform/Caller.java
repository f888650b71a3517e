package dev.muster.ejb.platform;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import jakarta.annotation.Resource;
import jakarta.annotation.security.DeclareRoles;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import java.util.Arrays;

/** Whom the current call is for: the account that signed in, or the one that a job works for. */
@Stateless
@PermitAll
@DeclareRoles({Roles.ADMIN, Roles.HR, Roles.PAYROLL, Roles.AUDITOR, Roles.EMPLOYEE, Roles.STAFF, Roles.USER})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Caller {
    @Resource
    private SessionContext context;

    public String name() {
        return Origin.actingFor().map(Identity::username).orElseGet(() -> context.getCallerPrincipal()
                .getName());
    }

    public boolean hasAny(String... roles) {
        return Origin.actingFor().map(identity -> identity.hasAny(roles)).orElseGet(() -> Arrays.stream(roles)
                .anyMatch(context::isCallerInRole));
    }
}

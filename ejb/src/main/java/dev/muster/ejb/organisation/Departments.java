package dev.muster.ejb.organisation;

import dev.muster.common.access.Roles;
import dev.muster.common.organisation.Department;
import dev.muster.common.people.AsOf;
import dev.muster.ejb.history.History;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;

@Stateless
@RolesAllowed(Roles.STAFF)
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Departments {
    @Inject
    private History history;

    @Inject
    private Clock clock;

    /** Each parent comes before its children, and siblings go by name. Closed departments are included. */
    public List<Department> tree(AsOf asOf) {
        return DepartmentTree.of(history.asKnownAt(asOf.knownAt()), asOf.day(clock));
    }
}

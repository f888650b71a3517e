package dev.muster.ejb.people;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.Decision;
import dev.muster.common.changes.RemoteRegister;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.remote.Parcel;
import dev.muster.ejb.changes.ChangeLog;
import dev.muster.ejb.changes.ChangeSets;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;

/** Unpacks a remote call and hands it to the bean that the pages and REST use, which checks the permissions. */
@Stateless(name = "RemoteRegister")
@RolesAllowed(Roles.STAFF)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class RegisterForRemoteClients implements RemoteRegister {
    @Inject
    private Directory directory;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private ChangeLog log;

    @Override
    public Parcel<Employee> employee(String number, Parcel<AsOf> asOf) {
        return Parcel.of(directory.get(number, asOf.open()));
    }

    @Override
    public Parcel<Page<Employee>> search(Parcel<EmployeeQuery> query, Parcel<Paging> paging) {
        return Parcel.of(directory.search(query.open(), paging.open()));
    }

    @Override
    @RolesAllowed(Roles.HR)
    public Parcel<ChangeSetView> submit(Parcel<ChangeSetRequest> changeSet) {
        return Parcel.of(changeSets.submit(changeSet.open()));
    }

    @Override
    @RolesAllowed({Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
    public Parcel<ChangeSetView> changeSet(long id) {
        return Parcel.of(log.get(id));
    }

    @Override
    @RolesAllowed(Roles.HR)
    public Parcel<ChangeSetView> approve(long id, Parcel<Decision> decision) {
        return Parcel.of(changeSets.approve(id, decision.open()));
    }

    @Override
    @RolesAllowed(Roles.HR)
    public Parcel<ChangeSetView> reject(long id, Parcel<Decision> decision) {
        return Parcel.of(changeSets.reject(id, decision.open()));
    }

    @Override
    @RolesAllowed(Roles.HR)
    public Parcel<ChangeSetView> undo(long id, Parcel<Decision> decision) {
        return Parcel.of(changeSets.undo(id, decision.open()));
    }
}

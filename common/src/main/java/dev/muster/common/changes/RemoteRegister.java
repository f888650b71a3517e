package dev.muster.common.changes;

import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import jakarta.ejb.Remote;

/** The register, for clients in another JVM. Refusals arrive as {@link Refusal}. */
@Remote
public interface RemoteRegister {
    Parcel<Employee> employee(String number, Parcel<AsOf> asOf);

    Parcel<Page<Employee>> search(Parcel<EmployeeQuery> query, Parcel<Paging> paging);

    Parcel<ChangeSetView> submit(Parcel<ChangeSetRequest> changeSet);

    Parcel<ChangeSetView> changeSet(long id);

    Parcel<ChangeSetView> approve(long id, Parcel<Decision> decision);

    Parcel<ChangeSetView> reject(long id, Parcel<Decision> decision);

    Parcel<ChangeSetView> undo(long id, Parcel<Decision> decision);
}

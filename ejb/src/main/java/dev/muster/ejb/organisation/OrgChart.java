package dev.muster.ejb.organisation;

import dev.muster.common.access.Roles;
import dev.muster.common.organisation.OrgNode;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reporting lines, one branch at a time, so that the size of the company does not matter. */
@Stateless
@RolesAllowed(Roles.STAFF)
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class OrgChart {
    private record Counted(Stretch person, int reports) {}

    @Inject
    private History history;

    @Inject
    private Clock clock;

    /**
     * Managers come first, and then it goes by name.
     *
     * @param manager null for the top: everyone whose manager is missing on that day
     */
    public Page<OrgNode> branch(@Nullable String manager, AsOf asOf, Paging paging) {
        Register register = history.asKnownAt(asOf.knownAt());
        Timelines people = register.people();
        LocalDate day = asOf.day(clock);
        Stream<Stretch> members = manager != null
                ? people.on(day, EmployeeField.MANAGER, manager)
                : people.on(day).filter(person -> {
                    String above = person.text(EmployeeField.MANAGER);
                    return above == null || people.of(above).on(day) == null;
                });
        return paging.slice(members.map(person ->
                                new Counted(person, (int) people.on(day, EmployeeField.MANAGER, person.subject())
                                        .count()))
                        .sorted(Comparator.comparing((Counted member) -> member.reports() == 0)
                                .thenComparing(member -> member.person().searchText()))
                        .toList())
                .map(member -> {
                    Stretch person = member.person();
                    String department = person.text(EmployeeField.DEPARTMENT);
                    return new OrgNode(
                            person.subject(),
                            person.name(),
                            person.text(EmployeeField.TITLE),
                            department == null
                                    ? null
                                    : register.departments().of(department).nameOn(day),
                            member.reports());
                });
    }
}

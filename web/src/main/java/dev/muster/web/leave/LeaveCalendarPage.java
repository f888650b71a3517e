package dev.muster.web.leave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.leave.LeaveQuery;
import dev.muster.common.leave.LeaveView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.leave.LeaveRequests;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The month of the parameter {@code day}, with a row for each person who is away in it. */
@Named
@ViewScoped
public class LeaveCalendarPage implements Serializable {
    private static final long serialVersionUID = 1L;

    public record Person(String number, String name, List<LeaveView> leave) implements Serializable {
        /** Null on a day without leave. */
        public @Nullable LeaveView on(LocalDate day) {
            return leave.stream()
                    .filter(away -> !away.from().isAfter(day) && !away.to().isBefore(day))
                    .findFirst()
                    .orElse(null);
        }
    }

    @Inject
    private LeaveRequests requests;

    @Inject
    private RegisterDay day;

    private List<LocalDate> days = List.of();
    private List<Person> people = List.of();
    private boolean more;

    private @Nullable Page<LeaveView> waiting;

    public void load() {
        LocalDate first = requireNonNullElse(Inputs.parameter("day", LocalDate.class), day.getDay())
                .withDayOfMonth(1);
        days = first.datesUntil(first.plusMonths(1)).toList();
        Page<LeaveView> ofMonth = requests.list(
                new LeaveQuery(null, null, first, days.get(days.size() - 1)), Paging.first(Paging.MAX_LIMIT));
        more = ofMonth.next() != null;
        people = ofMonth.items().stream()
                .filter(away -> away.status().stands() && Inputs.searchFinds(away.name()))
                .collect(Collectors.groupingBy(LeaveView::employee))
                .values()
                .stream()
                .map(leave -> new Person(leave.get(0).employee(), leave.get(0).name(), leave))
                .sorted(Comparator.comparing(Person::name))
                .toList();
        waiting = requests.waitingForCaller(Paging.first(Paging.DEFAULT_LIMIT));
    }

    public boolean isWeekend(LocalDate any) {
        return any.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    public List<LocalDate> getDays() {
        return days;
    }

    public List<Person> getPeople() {
        return people;
    }

    public boolean isMore() {
        return more;
    }

    public Page<LeaveView> getWaiting() {
        return requireNonNull(waiting);
    }
}

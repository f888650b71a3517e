package dev.muster.web.leave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.leave.LeaveAdjustment;
import dev.muster.common.leave.LeaveBalance;
import dev.muster.common.leave.LeaveQuery;
import dev.muster.common.leave.LeaveView;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.leave.LeaveBalances;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.ejb.leave.LeaveRequests;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The leave of the person whom the parameter {@code employee} names or, without it, the caller's own. */
@Named
@ViewScoped
public class LeavePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private LeaveRequests requests;

    @Inject
    private LeaveBalances leaveBalances;

    @Inject
    private LeavePolicies policies;

    @Inject
    private dev.muster.web.access.Caller caller;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    private String employee = "";
    private int year;
    private List<LeaveBalance> balances = List.of();
    private List<LeaveView> list = List.of();

    private String type = "";
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;
    private boolean firstIsHalf;
    private boolean lastIsHalf;
    private @Nullable String note;
    private String adjustedType = "";
    private @Nullable BigDecimal days;
    private String reason = "";

    public void load() {
        employee = requireNonNullElse(
                Inputs.parameter("employee"),
                requireNonNullElse(caller.getIdentity().employee(), ""));
        balances = leaveBalances.of(employee, Inputs.parameter("year", Integer.class));
        year = balances.stream()
                .mapToInt(LeaveBalance::year)
                .min()
                .orElse(day.today().getYear());
        list = requests.list(
                        new LeaveQuery(employee, null, LocalDate.of(year, 1, 1), null), Paging.first(Paging.MAX_LIMIT))
                .items();
    }

    public String request() {
        LocalDate first = requireNonNull(from);
        LocalDate last = requireNonNullElse(to, first);
        LeaveView made = requests.request(new NewLeave(
                employee,
                type,
                first,
                last,
                Stream.of(firstIsHalf ? first : null, lastIsHalf ? last : null)
                        .filter(Objects::nonNull)
                        .toList(),
                Inputs.orNull(note)));
        notices.success("leave.requested", made.days());
        return thisPage(Math.min(year, first.getYear()));
    }

    public String adjust() {
        leaveBalances.adjust(employee, adjustedType, new LeaveAdjustment(year, requireNonNull(days), reason));
        return thisPage(year);
    }

    public List<SelectItem> getTypes() {
        return policies.types().stream()
                .map(any -> new SelectItem(any.code(), any.name()))
                .toList();
    }

    private String thisPage(int shownYear) {
        return Redirects.to("/leave/person", "employee", employee) + "&year=" + shownYear;
    }

    public String getEmployee() {
        return employee;
    }

    public int getYear() {
        return year;
    }

    public List<LeaveBalance> getBalances() {
        return balances;
    }

    public List<LeaveView> getList() {
        return list;
    }

    public String getType() {
        return type;
    }

    public void setType(String type) {
        this.type = type;
    }

    public @Nullable LocalDate getFrom() {
        return from;
    }

    public void setFrom(@Nullable LocalDate from) {
        this.from = from;
    }

    public @Nullable LocalDate getTo() {
        return to;
    }

    public void setTo(@Nullable LocalDate to) {
        this.to = to;
    }

    public boolean isFirstIsHalf() {
        return firstIsHalf;
    }

    public void setFirstIsHalf(boolean firstIsHalf) {
        this.firstIsHalf = firstIsHalf;
    }

    public boolean isLastIsHalf() {
        return lastIsHalf;
    }

    public void setLastIsHalf(boolean lastIsHalf) {
        this.lastIsHalf = lastIsHalf;
    }

    public @Nullable String getNote() {
        return note;
    }

    public void setNote(@Nullable String note) {
        this.note = note;
    }

    public String getAdjustedType() {
        return adjustedType;
    }

    public void setAdjustedType(String adjustedType) {
        this.adjustedType = adjustedType;
    }

    public @Nullable BigDecimal getDays() {
        return days;
    }

    public void setDays(@Nullable BigDecimal days) {
        this.days = days;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}

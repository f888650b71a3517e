package dev.muster.web.payroll;

import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class StartPayRunPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PayRuns payRuns;

    @Inject
    private PayGroups payGroups;

    @Inject
    private RegisterDay day;

    private List<SelectItem> groups = List.of();
    private String payGroup = EmployeeField.DEFAULT_PAY_GROUP;
    private boolean firstRun;
    private PayRunKind kind = PayRunKind.REGULAR;

    private @Nullable LocalDate periodStart;
    private @Nullable LocalDate payDate;

    public void load() {
        groups = payGroups.list().stream()
                .map(group -> new SelectItem(group.code()))
                .toList();
        payGroup = Objects.requireNonNullElse(Inputs.parameter("payGroup"), payGroup);
        suggestPeriod();
    }

    public void suggestPeriod() {
        LocalDate next = payGroups.get(payGroup).nextPeriodStart();
        firstRun = next == null;
        periodStart = firstRun ? day.getDay().withDayOfMonth(1) : next;
    }

    public String start() {
        PayRunStarted started = payRuns.start(new PayRunRequest(payGroup, kind, periodStart, payDate));
        return Redirects.to("/payroll/run", "id", started.id());
    }

    public List<SelectItem> getGroups() {
        return groups;
    }

    public boolean isFirstRun() {
        return firstRun;
    }

    public String getPayGroup() {
        return payGroup;
    }

    public void setPayGroup(String payGroup) {
        this.payGroup = payGroup;
    }

    public @Nullable LocalDate getPeriodStart() {
        return periodStart;
    }

    public void setPeriodStart(@Nullable LocalDate periodStart) {
        this.periodStart = periodStart;
    }

    public @Nullable LocalDate getPayDate() {
        return payDate;
    }

    public void setPayDate(@Nullable LocalDate payDate) {
        this.payDate = payDate;
    }

    public PayRunKind getKind() {
        return kind;
    }

    public void setKind(PayRunKind kind) {
        this.kind = kind;
    }

    public List<SelectItem> getKinds() {
        return Inputs.options(
                "payroll.kind.", List.of(PayRunKind.REGULAR, PayRunKind.OFF_CYCLE, PayRunKind.CORRECTION));
    }
}

package dev.muster.web.payroll.elements;

import static java.util.Objects.requireNonNull;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.ejb.payroll.elements.Assignments;
import dev.muster.ejb.payroll.elements.PayElements;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Pager;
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
import org.jspecify.annotations.Nullable;

/** Who gets the element that the parameter {@code element} names. */
@Named
@ViewScoped
public class AssignmentsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Assignments assignments;

    @Inject
    private PayElements elements;

    @Inject
    private PayGroups groups;

    @Inject
    private Pager pager;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    private @Nullable PayElement element;
    private @Nullable Page<Assignment> list;

    private String payGroup = "";
    private @Nullable String employee;
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;
    private @Nullable BigDecimal figure;
    private @Nullable LocalDate lastDay;

    public void load() {
        element = elements.get(Inputs.key("element"));
        list = assignments.list(element.code(), null, pager.paging());
        from = day.getDay().withDayOfMonth(1);
        lastDay = day.getDay();
    }

    public String add() {
        assignments.add(new Assignment(
                null,
                getElement().code(),
                Inputs.orNull(payGroup),
                Inputs.orNull(employee),
                requireNonNull(from),
                to,
                figure,
                false));
        return saved();
    }

    public String end(long id) {
        assignments.end(id, requireNonNull(lastDay));
        return saved();
    }

    public String remove(long id) {
        assignments.remove(id);
        return saved();
    }

    public List<SelectItem> getGroups() {
        return groups.list().stream().map(group -> new SelectItem(group.code())).toList();
    }

    private String saved() {
        notices.success("elements.assignmentSaved");
        return Redirects.to("/payroll/assignments", "element", getElement().code());
    }

    public PayElement getElement() {
        return requireNonNull(element);
    }

    public Page<Assignment> getList() {
        return requireNonNull(list);
    }

    public String getPayGroup() {
        return payGroup;
    }

    public void setPayGroup(String payGroup) {
        this.payGroup = payGroup;
    }

    public @Nullable String getEmployee() {
        return employee;
    }

    public void setEmployee(@Nullable String employee) {
        this.employee = employee;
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

    public @Nullable BigDecimal getFigure() {
        return figure;
    }

    public void setFigure(@Nullable BigDecimal figure) {
        this.figure = figure;
    }

    public @Nullable LocalDate getLastDay() {
        return lastDay;
    }

    public void setLastDay(@Nullable LocalDate lastDay) {
        this.lastDay = lastDay;
    }
}

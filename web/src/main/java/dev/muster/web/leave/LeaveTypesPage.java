package dev.muster.web.leave;

import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Texts;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the types, beside a form for a new one or for the one that the parameter {@code code} names. */
@Named
@ViewScoped
public class LeaveTypesPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private LeavePolicies policies;

    @Inject
    private Notices notices;

    private List<LeaveType> types = List.of();
    private boolean fresh = true;

    private String code = "";
    private @Nullable String name;
    private boolean paid = true;
    private @Nullable BigDecimal annualDays;
    private @Nullable BigDecimal carryOverMax;
    private int firstMonth = 1;

    public void load() {
        types = policies.types();
        types.stream().filter(type -> type.code().equals(Inputs.key("code"))).forEach(type -> {
            fresh = false;
            code = type.code();
            name = type.name();
            paid = type.paid();
            annualDays = type.annualDays();
            carryOverMax = type.carryOverMax();
            firstMonth = type.firstMonth();
        });
    }

    public String save() {
        var settings = new LeaveTypeSettings(name, paid, annualDays, carryOverMax, firstMonth);
        LeaveType saved = fresh ? policies.createType(code.strip(), settings) : policies.saveType(code, settings);
        notices.success("elements.saved", saved.name());
        return Redirects.to("/leave/types");
    }

    public List<SelectItem> getMonths() {
        return Arrays.stream(Month.values())
                .map(month -> new SelectItem(
                        month.getValue(), month.getDisplayName(TextStyle.FULL_STANDALONE, Texts.pageLocale())))
                .toList();
    }

    public List<LeaveType> getTypes() {
        return types;
    }

    public boolean isFresh() {
        return fresh;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public @Nullable String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = name;
    }

    public boolean isPaid() {
        return paid;
    }

    public void setPaid(boolean paid) {
        this.paid = paid;
    }

    public @Nullable BigDecimal getAnnualDays() {
        return annualDays;
    }

    public void setAnnualDays(@Nullable BigDecimal annualDays) {
        this.annualDays = annualDays;
    }

    public @Nullable BigDecimal getCarryOverMax() {
        return carryOverMax;
    }

    public void setCarryOverMax(@Nullable BigDecimal carryOverMax) {
        this.carryOverMax = carryOverMax;
    }

    public int getFirstMonth() {
        return firstMonth;
    }

    public void setFirstMonth(int firstMonth) {
        this.firstMonth = firstMonth;
    }
}

package dev.muster.web.settings;

import dev.muster.common.settings.DepartmentAssignment;
import dev.muster.common.settings.SettingsUpdate;
import dev.muster.common.settings.SettingsView;
import dev.muster.ejb.settings.Settings;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;

/** Serves the settings page, and the shorter one that sets a new company up. */
@Named
@RequestScoped
public class SettingsPage {

    @Inject
    private Settings settings;

    @Inject
    private Notices notices;

    private String companyName;
    private String currency;
    private DepartmentAssignment departmentAssignment;
    private boolean fourEyes;

    @PostConstruct
    void load() {
        SettingsView current = settings.view();
        companyName = Objects.requireNonNullElse(current.companyName(), "");
        currency = current.currency();
        departmentAssignment = current.departmentAssignment();
        fourEyes = current.fourEyes();
    }

    public String setUp() {
        settings.update(new SettingsUpdate(companyName.strip(), currency, null, null));
        return Redirects.to("/index");
    }

    public String save() {
        settings.update(new SettingsUpdate(companyName.strip(), currency, departmentAssignment, fourEyes));
        notices.success("settings.saved");
        return Redirects.to("/settings");
    }

    public List<SelectItem> getCurrencies() {
        return Inputs.currencies(currency);
    }

    public List<SelectItem> getAssignments() {
        return Inputs.options("settings.assignment.", List.of(DepartmentAssignment.values()));
    }

    public String getCompanyName() {
        return companyName;
    }

    public void setCompanyName(String companyName) {
        this.companyName = companyName;
    }

    public String getCurrency() {
        return currency;
    }

    public void setCurrency(String currency) {
        this.currency = currency;
    }

    public DepartmentAssignment getDepartmentAssignment() {
        return departmentAssignment;
    }

    public void setDepartmentAssignment(DepartmentAssignment departmentAssignment) {
        this.departmentAssignment = departmentAssignment;
    }

    public boolean isFourEyes() {
        return fourEyes;
    }

    public void setFourEyes(boolean fourEyes) {
        this.fourEyes = fourEyes;
    }
}

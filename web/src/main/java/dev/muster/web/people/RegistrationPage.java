package dev.muster.web.people;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;

@Named
@ViewScoped
public class RegistrationPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private EmployeeForm form;

    @Inject
    private RegisterDay day;

    @Inject
    private Profiles profiles;

    private String number = "";
    private LocalDate hireDate;

    @PostConstruct
    void start() {
        hireDate = day.getDay();
    }

    /** Offers the departments that exist on the hire date. */
    public void load() {
        form.show(FieldValues.NONE, hireDate);
    }

    public String save() {
        Change hire = Change.hire(Inputs.orNull(number), hireDate, form.changes());
        ChangeSetView saved = changeSets.submit(ChangeSetRequest.of(Texts.of("people.register.reason"), hire));
        return profiles.after(saved, saved.hired().get(0), hireDate, "people.register.done");
    }

    public EmployeeForm getForm() {
        return form;
    }

    public String getNumber() {
        return number;
    }

    public void setNumber(String number) {
        this.number = number;
    }

    public LocalDate getHireDate() {
        return hireDate;
    }

    public void setHireDate(LocalDate hireDate) {
        this.hireDate = hireDate;
    }
}

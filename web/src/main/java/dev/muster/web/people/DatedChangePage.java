package dev.muster.web.people;

import dev.muster.common.people.Employee;
import dev.muster.ejb.people.Directory;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A form that changes the person whom the parameter {@code number} names, from a date and for a reason. */
public abstract class DatedChangePage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    Directory directory;

    @Inject
    Profiles profiles;

    @Inject
    private RegisterDay day;

    private @Nullable Employee person;
    private @Nullable LocalDate effective;
    private String reason = "";

    public void load() {
        person = directory.profile(Inputs.key("number"), day.asKnownNow());
        LocalDate hireDate = person.hireDate();
        effective = hireDate != null && hireDate.isAfter(day.getDay()) ? hireDate : day.getDay();
    }

    /** The person as the user first saw them; their revision guards against overwriting a newer edit. */
    public Employee getPerson() {
        return Objects.requireNonNull(person);
    }

    public LocalDate getEffective() {
        return Objects.requireNonNull(effective);
    }

    public void setEffective(LocalDate effective) {
        this.effective = effective;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}

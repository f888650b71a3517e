package dev.muster.web.people;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.web.shell.Inputs;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;

/** Corrects a hire date or, with the parameter {@code reinstate}, takes a termination back. */
@Named
@ViewScoped
public class EmploymentPage extends DatedChangePage {

    private static final long serialVersionUID = 1L;

    @Inject
    private ChangeSets changeSets;

    private ChangeType type = ChangeType.REDATE;

    @Override
    public void load() {
        super.load();
        boolean reinstate = Inputs.parameter("reinstate") != null;
        type = reinstate ? ChangeType.REINSTATE : ChangeType.REDATE;
        LocalDate current = reinstate ? getPerson().lastDay() : getPerson().hireDate();
        if (current != null) {
            setEffective(current);
        }
    }

    public String save() {
        String number = getPerson().number();
        Change change = Change.of(type, number, getEffective(), FieldValues.NONE);
        return profiles.after(
                changeSets.submit(new ChangeSetRequest(
                        getReason(), List.of(change), getPerson().revision())),
                number,
                getEffective(),
                "people.employment.done." + type);
    }

    public ChangeType getType() {
        return type;
    }
}

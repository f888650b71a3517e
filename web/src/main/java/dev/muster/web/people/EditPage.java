package dev.muster.web.people;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.web.shell.Inputs;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;

/** Changes someone's fields from a date or, with the parameter {@code rehire}, takes a leaver back on. */
@Named
@ViewScoped
public class EditPage extends DatedChangePage {

    private static final long serialVersionUID = 1L;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private EmployeeForm form;

    private boolean rehire;

    @Override
    public void load() {
        super.load();
        rehire = Inputs.parameter("rehire") != null;
        LocalDate lastDay = getPerson().lastDay();
        if (lastDay != null && rehire && !getEffective().isAfter(lastDay)) {
            setEffective(lastDay.plusDays(1));
        } else if (lastDay != null && !rehire && getEffective().isAfter(lastDay)) {
            setEffective(lastDay);
        }
        form.show(getPerson().fields(), getEffective());
    }

    /** What counts as a change depends on what was true on the day, so the form follows the date. */
    public void followDate() {
        form.show(
                directory
                        .profile(getPerson().number(), AsOf.day(getEffective()))
                        .fields(),
                getEffective());
    }

    public String save() {
        FieldValues changes = form.changes();
        if (changes.isEmpty() && !rehire) {
            throw Refusal.invalid(null, "changes.none");
        }
        String number = getPerson().number();
        Change change = Change.of(rehire ? ChangeType.HIRE : ChangeType.UPDATE, number, getEffective(), changes);
        return profiles.after(
                changeSets.submit(new ChangeSetRequest(
                        getReason(), List.of(change), getPerson().revision())),
                number,
                getEffective(),
                rehire ? "people.rehire.done" : "people.edit.done");
    }

    public EmployeeForm getForm() {
        return form;
    }

    public boolean isRehire() {
        return rehire;
    }
}

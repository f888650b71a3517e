package dev.muster.web.people;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Termination;
import dev.muster.ejb.people.Leavers;
import dev.muster.web.shell.Inputs;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class TerminationPage extends DatedChangePage {

    private static final long serialVersionUID = 1L;

    @Inject
    private Leavers leavers;

    private long reports;
    private @Nullable String reportsTo;

    @Override
    public void load() {
        super.load();
        reports = leavers.reportsAfter(getPerson().number(), getEffective());
        reportsTo = getPerson().fields().text(EmployeeField.MANAGER);
    }

    public String save() {
        String number = getPerson().number();
        var termination = new Termination(
                getEffective(),
                Inputs.orNull(reportsTo),
                getReason(),
                getPerson().revision());
        return profiles.after(leavers.terminate(number, termination), number, getEffective(), "people.terminate.done");
    }

    public long getReports() {
        return reports;
    }

    public @Nullable String getReportsTo() {
        return reportsTo;
    }

    public void setReportsTo(@Nullable String reportsTo) {
        this.reportsTo = reportsTo;
    }
}

package dev.muster.web.organisation;

import static dev.muster.common.organisation.DepartmentField.CLOSED;
import static dev.muster.common.organisation.DepartmentField.NAME;
import static dev.muster.common.organisation.DepartmentField.PARENT;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.organisation.Department;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.organisation.Departments;
import dev.muster.web.shell.Format;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.annotation.PostConstruct;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes the department that the parameter {@code code} names or, without it, creates one. */
@Named
@ViewScoped
public class DepartmentPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Departments departments;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    @Inject
    private Format format;

    private @Nullable Department existing;
    private List<SelectItem> parents = List.of();
    private String code = "";
    private String name = "";
    private @Nullable String parent;
    private boolean closed;
    private LocalDate effective;
    private String reason = "";

    @PostConstruct
    void start() {
        effective = day.getDay();
    }

    public void load() {
        code = Inputs.key("code");
        List<Department> tree = departments.tree(day.asKnownNow());
        if (!code.isEmpty()) {
            existing = tree.stream()
                    .filter(department -> department.code().equals(code))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("changes.unknownDepartment", code));
            name = existing.name();
            parent = existing.parent();
            closed = existing.closed();
        }
        parents = DepartmentOptions.open(
                tree.stream().filter(other -> !other.code().equals(code)).toList());
    }

    public String save() {
        FieldValues entered = values(name.strip(), Inputs.orNull(parent), closed);
        ChangeSetView saved = existing == null
                ? changeSets.createDepartments(creation(entered))
                : changeSets.submit(edit(existing, entered));
        if (saved.status() == ChangeSetStatus.AWAITING_APPROVAL) {
            notices.warning("people.awaitingApproval");
        } else {
            notices.success("organisation.saved", name, format.day(effective));
        }
        return Redirects.to("/departments/tree");
    }

    private ChangeSetRequest creation(FieldValues entered) {
        FieldValues set = values(null, null, false).differencesIn(entered);
        return ChangeSetRequest.of(Texts.of("organisation.new"), Change.department(code.strip(), effective, set));
    }

    private ChangeSetRequest edit(Department shown, FieldValues entered) {
        FieldValues set = values(shown.name(), shown.parent(), shown.closed()).differencesIn(entered);
        return new ChangeSetRequest(reason, List.of(Change.department(code, effective, set)), shown.revision());
    }

    private static FieldValues values(@Nullable String name, @Nullable String parent, boolean closed) {
        return FieldValues.builder()
                .set(NAME, name)
                .set(PARENT, parent)
                .set(CLOSED, closed)
                .build();
    }

    public boolean isFresh() {
        return existing == null;
    }

    public List<SelectItem> getParents() {
        return parents;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable String getParent() {
        return parent;
    }

    public void setParent(@Nullable String parent) {
        this.parent = parent;
    }

    public boolean isClosed() {
        return closed;
    }

    public void setClosed(boolean closed) {
        this.closed = closed;
    }

    public LocalDate getEffective() {
        return effective;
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

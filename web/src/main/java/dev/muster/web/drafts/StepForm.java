package dev.muster.web.drafts;

import dev.muster.common.drafts.DraftStep;
import dev.muster.web.shell.Inputs;
import jakarta.faces.model.SelectItem;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inputs for the next step of a draft. Each kind of step shows some of them, and takes only those. */
public class StepForm implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Whom a move, a new manager or a raise is for. */
    public enum Selection {
        PEOPLE,
        DEPARTMENT,
        EVERYONE
    }

    private DraftStep.Kind kind = DraftStep.Kind.MOVE;
    private @Nullable LocalDate effective;
    private Selection selection = Selection.PEOPLE;
    private @Nullable List<String> people;
    private @Nullable String department;
    private @Nullable String code;
    private @Nullable String target;
    private @Nullable String manager;
    private @Nullable String name;
    private @Nullable BigDecimal percent;

    public boolean isAboutPeople() {
        return kind == DraftStep.Kind.MOVE || kind == DraftStep.Kind.MANAGER || kind == DraftStep.Kind.RAISE;
    }

    public boolean isAboutDepartment() {
        return isAboutPeople() ? selection == Selection.DEPARTMENT : kind != DraftStep.Kind.NEW_DEPARTMENT;
    }

    public boolean isNaming() {
        return kind == DraftStep.Kind.NEW_DEPARTMENT || kind == DraftStep.Kind.RENAME;
    }

    public boolean isTargeting() {
        return kind == DraftStep.Kind.MOVE || kind == DraftStep.Kind.MERGE || kind == DraftStep.Kind.NEW_DEPARTMENT;
    }

    public List<SelectItem> getKinds() {
        return Inputs.options(
                "drafts.kind.",
                Arrays.stream(DraftStep.Kind.values())
                        .filter(offered -> offered != DraftStep.Kind.CHANGES)
                        .toList());
    }

    public List<SelectItem> getSelections() {
        return Inputs.options("drafts.selection.", List.of(Selection.values()));
    }

    DraftStep step() {
        return new DraftStep(
                kind,
                effective,
                isAboutPeople() && selection == Selection.PEOPLE && people != null ? people : List.of(),
                isAboutPeople() && selection == Selection.EVERYONE,
                Inputs.orNull(kind == DraftStep.Kind.NEW_DEPARTMENT ? code : isAboutDepartment() ? department : null),
                Inputs.orNull(kind == DraftStep.Kind.MANAGER ? manager : isTargeting() ? target : null),
                isNaming() ? Inputs.orNull(name) : null,
                kind == DraftStep.Kind.RAISE ? percent : null,
                List.of());
    }

    /** The next step usually has the same date. */
    StepForm next() {
        var next = new StepForm();
        next.effective = effective;
        return next;
    }

    public DraftStep.Kind getKind() {
        return kind;
    }

    public void setKind(DraftStep.Kind kind) {
        this.kind = kind;
    }

    public @Nullable LocalDate getEffective() {
        return effective;
    }

    public void setEffective(@Nullable LocalDate effective) {
        this.effective = effective;
    }

    public Selection getSelection() {
        return selection;
    }

    public void setSelection(Selection selection) {
        this.selection = selection;
    }

    public @Nullable List<String> getPeople() {
        return people;
    }

    public void setPeople(@Nullable List<String> people) {
        this.people = people;
    }

    public @Nullable String getDepartment() {
        return department;
    }

    public void setDepartment(@Nullable String department) {
        this.department = department;
    }

    public @Nullable String getCode() {
        return code;
    }

    public void setCode(@Nullable String code) {
        this.code = code;
    }

    public @Nullable String getTarget() {
        return target;
    }

    public void setTarget(@Nullable String target) {
        this.target = target;
    }

    public @Nullable String getManager() {
        return manager;
    }

    public void setManager(@Nullable String manager) {
        this.manager = manager;
    }

    public @Nullable String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = name;
    }

    public @Nullable BigDecimal getPercent() {
        return percent;
    }

    public void setPercent(@Nullable BigDecimal percent) {
        this.percent = percent;
    }
}

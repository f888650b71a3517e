package dev.muster.web.drafts;

import static java.util.Objects.requireNonNull;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.drafts.DraftPreview;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.people.AsOf;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.drafts.Draft;
import dev.muster.ejb.drafts.SavedDrafts;
import dev.muster.ejb.drafts.Submissions;
import dev.muster.ejb.organisation.Departments;
import dev.muster.web.organisation.DepartmentOptions;
import dev.muster.web.people.PersonPicker;
import dev.muster.web.shell.Format;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a stateful draft for as long as the page is open, and saves it after each step, so that nothing is lost.
 */
@Named
@ViewScoped
public class ReorganisePage implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int PEOPLE_NAMED = 5;

    @Inject
    private Draft draft;

    @Inject
    private Submissions submissions;

    @Inject
    private SavedDrafts savedDrafts;

    @Inject
    private Departments departments;

    @Inject
    private PersonPicker people;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    @Inject
    private Format format;

    private long id;
    private StepForm form = new StepForm();
    private List<DraftStep> steps = List.of();
    private List<SelectItem> departmentOptions = List.of();

    private @Nullable DraftPreview preview;

    private String name = "";
    private String reason = "";

    public void load() {
        id = Inputs.id("id");
        name = id == 0
                ? Texts.of("drafts.defaultName", format.day(day.today()))
                : draft.resume(id).name();
        refresh();
        form.setEffective(
                steps.isEmpty() ? day.getDay() : steps.get(steps.size() - 1).effective());
    }

    /** The first step gives the draft an address, by which it is found again. */
    public @Nullable String stage() {
        draft.stage(form.step());
        form = form.next();
        boolean first = id == 0;
        keep();
        return first ? Redirects.to("/changes/reorganise", "id", id) : null;
    }

    public void unstage(int step) {
        draft.unstage(step);
        keep();
    }

    public void keep() {
        try {
            id = draft.save(name).id();
        } finally {
            refresh();
        }
    }

    public String discard() {
        savedDrafts.delete(id);
        notices.success("drafts.discarded");
        return Redirects.to("/changes/drafts");
    }

    public String submit() {
        try {
            ChangeSetView submitted = submissions.submit(
                    draft, new DraftSubmission(reason, getPreview().revision()));
            notices.success(
                    submitted.status() == ChangeSetStatus.APPLIED ? "drafts.applied" : "people.awaitingApproval");
            return Redirects.to("/changes/set", "id", submitted.id());
        } catch (Refusal refusal) {
            refresh();
            throw refusal;
        }
    }

    public String describe(DraftStep step) {
        String target = step.kind() == DraftStep.Kind.MANAGER ? people.label(step.target()) : nameOf(step.target());
        return Texts.of(
                "drafts.step." + step.kind(),
                whom(step),
                target.isEmpty() ? Texts.of("drafts.nobody") : target,
                nameOf(step.department()),
                String.valueOf(step.name()),
                format.amount(step.percent()),
                step.changes().size());
    }

    private String whom(DraftStep step) {
        if (step.everyone()) {
            return Texts.of("drafts.everyone");
        }
        if (step.people().isEmpty()) {
            return Texts.of("drafts.membersOf", nameOf(step.department()));
        }
        return step.people().size() > PEOPLE_NAMED
                ? Texts.of("drafts.somePeople", step.people().size())
                : step.people().stream().map(people::label).collect(Collectors.joining(", "));
    }

    private String nameOf(@Nullable String code) {
        return code == null
                ? ""
                : departmentOptions.stream()
                        .filter(option -> code.equals(option.getValue()))
                        .map(option -> option.getLabel().strip())
                        .findFirst()
                        .orElse(code);
    }

    private void refresh() {
        steps = draft.steps();
        preview = draft.preview();
        departmentOptions = Stream.concat(
                        DepartmentOptions.open(departments.tree(AsOf.day(RegisterDay.LAST))).stream(),
                        steps.stream()
                                .filter(step -> step.kind() == DraftStep.Kind.NEW_DEPARTMENT)
                                .map(step -> new SelectItem(step.department(), step.name())))
                .toList();
    }

    public long getId() {
        return id;
    }

    public StepForm getForm() {
        return form;
    }

    public List<DraftStep> getSteps() {
        return steps;
    }

    public List<SelectItem> getDepartmentOptions() {
        return departmentOptions;
    }

    public DraftPreview getPreview() {
        return requireNonNull(preview);
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}

package dev.muster.ejb.payroll.elements;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.payroll.elements.Band;
import dev.muster.common.payroll.elements.ElementKind;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.payroll.tax.Countries;
import dev.muster.ejb.platform.Codes;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Scalars;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Defines elements. None is ever removed, because payslips name it. */
@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
public class PayElements {
    private static final int MOST_ELEMENTS = 200;

    @Inject
    private ElementStore store;

    @Inject
    private Countries countries;

    @Inject
    private PayEvents events;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    public List<PayElement> list() {
        return store.all();
    }

    public PayElement get(String code) {
        return store.find(code).orElseThrow(() -> Refusal.notFound("elements.unknown", code));
    }

    /** The totals and built-in elements that an opening balance can be for, besides the employer's own. */
    public List<String> openingFigures() {
        return Stream.concat(
                        PayInputRequest.TOTALS.stream(),
                        countries.all().stream().flatMap(pack -> pack.elements().stream()))
                .toList();
    }

    /** Unlike {@link #save}, never alters an element that exists. */
    @RolesAllowed(Roles.PAYROLL)
    public PayElement create(String code, ElementSettings settings) {
        locks.take(Locks.Name.REGISTER);
        Codes.requireFree("code", store.find(code).isPresent());
        return save(code, settings);
    }
    /** Adds the version from a date, or replaces the one of that date. Closed periods are put right by back pay. */
    @RolesAllowed(Roles.PAYROLL)
    public PayElement save(String code, ElementSettings settings) {
        check(code, settings);
        locks.take(Locks.Name.REGISTER);
        Optional<ElementSettings> before = store.find(code).map(element -> element.nearest(settings.effective()));
        if (before.isPresent()) {
            // Payslips add an element's lines up, which they could not if its meaning changed.
            if (before.get().kind() != settings.kind()
                    || before.get().method() != settings.method()
                    || before.get().derived() != settings.derived()) {
                throw Refusal.conflict("elements.fixed", code);
            }
            events.affectEveryone(
                    null, settings.effective(), Sentence.of("working.causeElement", code, settings.effective()));
        } else if (store.all().size() >= MOST_ELEMENTS) {
            throw Refusal.invalid(null, "general.tooMany", MOST_ELEMENTS);
        }
        store.put(code, settings);
        audit.record(AuditEvent.of(AuditAction.PAY_ELEMENT_SAVED, code).changing(before.orElse(null), settings));
        return get(code);
    }

    private void check(String code, ElementSettings settings) {
        List<Problem> problems = new ArrayList<>(Constraints.problemsOf(settings));
        Scalars.inRange("effective", settings.effective());
        if (!code.matches("[A-Z][A-Z0-9_]{0,39}")) {
            problems.add(Problem.of("elements.code").in("code"));
        }
        if (openingFigures().contains(code)
                || code.matches("SALARY|HOURS|UNPAID_LEAVE|NET_PAY|DEBT(_.*)?|.*_PAYABLE")) {
            problems.add(Problem.of("elements.builtIn", code).in("code"));
        }
        if (settings.method() == ElementSettings.Method.BANDS
                ? !Band.ascend(settings.bands())
                : !settings.bands().isEmpty()) {
            problems.add(Problem.of("elements.bands").in("bands"));
        }
        if (settings.method() == ElementSettings.Method.QUANTITY && settings.figure() == null) {
            problems.add(Problem.of("general.required").in("figure"));
        }
        if (settings.method().needsBase() && settings.base() == null) {
            problems.add(Problem.of("general.required").in("base"));
        } else if (isPartOfItsBase(settings)) {
            problems.add(Problem.of("elements.circular").in("base"));
        }
        if (settings.floor() != null
                && settings.cap() != null
                && settings.floor().compareTo(settings.cap()) > 0) {
            problems.add(Problem.of("elements.floorOverCap").in("floor"));
        }
        Refusal.unlessEmpty(problems);
    }

    private static boolean isPartOfItsBase(ElementSettings settings) {
        return settings.derived()
                && (settings.kind() == ElementKind.EARNING
                        || (settings.kind() == ElementKind.DEDUCTION_BEFORE_TAX
                                && settings.base() == ElementSettings.Base.TAXABLE));
    }
}

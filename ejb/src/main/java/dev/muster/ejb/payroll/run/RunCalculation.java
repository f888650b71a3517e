package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Payee;
import dev.muster.ejb.payroll.calculation.PayslipCalculation;
import dev.muster.ejb.payroll.calculation.RunTerms;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out any people of one run. The job that calculates it and the check before it is finalised both use this.
 *
 * @param reversed the run that this one takes back, if it does
 */
record RunCalculation(
        RunTerms terms,
        Register register,
        RunFacts facts,
        PastPayReader past,
        Set<String> deferred,
        @Nullable PayRun reversed) {
    static final int PEOPLE_AT_ONCE = 500;

    /** @param inputs the ids of those that the payslip pays */
    record Outcome(
            String employee,
            @Nullable Payslip payslip,
            List<PayNotice> notices,
            List<Long> inputs,
            BigDecimal regularGross) {}

    /** Everyone who may get a payslip, by number. */
    List<String> payees() {
        return reversed != null
                ? past.payslips().employees(reversed)
                : register.people()
                        .changedSince(0)
                        .filter(this::concerns)
                        .map(Timeline::subject)
                        .sorted()
                        .toList();
    }

    List<Outcome> of(List<String> numbers) {
        List<Payee> payees =
                numbers.stream().map(register.people()::of).map(facts::payee).toList();
        List<PastPayReader.Found> found = past.read(payees);
        Map<String, Payslip> toReverse =
                reversed == null ? Map.of() : past.payslips().find(reversed, numbers);
        return IntStream.range(0, payees.size())
                .mapToObj(i -> outcome(payees.get(i), found.get(i), toReverse.get(numbers.get(i))))
                .toList();
    }

    private boolean concerns(Timeline person) {
        boolean inPeriod = terms.kind() == PayRunKind.REGULAR
                && person.stretches().stream()
                        .anyMatch(stretch -> stretch.overlaps(
                                        terms.period().start(), terms.period().end())
                                && stretch.payGroup().equals(terms.payGroup()));
        return inPeriod
                || facts.inputs().containsKey(person.subject())
                || (terms.kind().paysBackPay()
                        && facts.mayBeOwedBackPay(person)
                        && PastPayReader.groupsOf(person).contains(terms.payGroup()));
    }

    private Outcome outcome(Payee payee, PastPayReader.Found before, @Nullable Payslip toReverse) {
        String number = payee.timeline().subject();
        var review = new PayeeReview(payee, terms);
        String department = payee.valuesOn(terms.period().end()).text(EmployeeField.DEPARTMENT);
        var calculation = new PayslipCalculation(
                payee,
                before.pay(),
                terms,
                toReverse != null
                        ? toReverse.department()
                        : department == null
                                ? null
                                : register.departments()
                                        .of(department)
                                        .nameOn(terms.period().end()));
        if (reversed != null) {
            return new Outcome(
                    number,
                    toReverse == null ? null : calculation.reversalOf(toReverse),
                    List.of(),
                    List.of(),
                    before.regularGross());
        }
        if (deferred.contains(number)) {
            return withoutPayslip(review.notice(PayNotice.Kind.DEFERRED, "payroll.deferred"));
        }
        try {
            Payslip payslip = calculation.payslip().orElse(null);
            return new Outcome(
                    number,
                    payslip,
                    review.notices(payslip, before.regularGross()),
                    payslip == null
                            ? List.of()
                            : payee.inputs().stream().map(PayInput::id).toList(),
                    payslip != null && terms.kind() == PayRunKind.REGULAR ? payslip.gross() : before.regularGross());
        } catch (Refusal badData) {
            Problem problem = badData.problems().get(0);
            return withoutPayslip(review.notice(
                    PayNotice.Kind.ERROR, problem.code(), problem.arguments().toArray()));
        }
    }

    private static Outcome withoutPayslip(PayNotice why) {
        return new Outcome(why.employee(), null, List.of(why), List.of(), BigDecimal.ZERO);
    }
}

package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.payroll.calculation.Payee;
import dev.muster.ejb.payroll.calculation.RunTerms;
import dev.muster.ejb.platform.Days;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What whoever reviews a run should know about one person. */
record PayeeReview(Payee payee, RunTerms terms) {
    private static final BigDecimal LARGE_CHANGE = new BigDecimal("0.20");

    PayNotice notice(PayNotice.Kind kind, String code, Object... arguments) {
        return new PayNotice(
                kind, payee.timeline().subject(), payee.nameOn(terms.period().end()), Sentence.of(code, arguments));
    }

    List<PayNotice> notices(@Nullable Payslip payslip, BigDecimal lastRegularGross) {
        List<PayNotice> notices = new ArrayList<>(0);
        if (terms.kind() == PayRunKind.REGULAR) {
            payee.timeline().stretches().stream()
                    .filter(stretch -> stretch.overlaps(
                                    terms.period().start(), terms.period().end())
                            && stretch.payGroup().equals(terms.payGroup()))
                    .forEach(stretch -> review(stretch, notices));
            if (payslip != null
                    && lastRegularGross.signum() > 0
                    && payslip.gross()
                                    .subtract(lastRegularGross)
                                    .abs()
                                    .compareTo(lastRegularGross.multiply(LARGE_CHANGE))
                            > 0) {
                notices.add(
                        notice(PayNotice.Kind.LARGE_CHANGE, "payroll.largeChange", lastRegularGross, payslip.gross()));
            }
        }
        if (payslip != null && payslip.debt().signum() > 0) {
            notices.add(notice(PayNotice.Kind.WARNING, "payroll.owes", payslip.debt()));
        }
        if (payslip != null && payslip.net().signum() > 0 && !payslip.account().usable()) {
            notices.add(notice(PayNotice.Kind.NO_BANK_DETAILS, "payroll.noBankDetails", payslip.net()));
        }
        return notices.stream().distinct().toList();
    }

    private void review(Stretch stretch, List<PayNotice> notices) {
        LocalDate from = Days.later(stretch.from(), terms.period().start());
        LocalDate to = Days.earlier(stretch.to(), terms.period().end());
        if (stretch.text(EmployeeField.SALARY) == null) {
            notices.add(notice(PayNotice.Kind.WARNING, "payroll.noSalary", from, to));
        } else if (SalaryPer.HOUR.name().equals(stretch.text(EmployeeField.SALARY_PER))
                && payee.inputs().stream().noneMatch(PayInput::forHours)) {
            notices.add(notice(PayNotice.Kind.WARNING, "payroll.hourly"));
        }
        if (from.equals(stretch.employment().hireDate())) {
            notices.add(notice(PayNotice.Kind.JOINER, "payroll.joins", from));
        }
        if (to.equals(stretch.employment().end())) {
            notices.add(notice(PayNotice.Kind.LEAVER, "payroll.leaves", to));
        }
    }
}

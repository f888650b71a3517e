package dev.muster.ejb.payroll.tax;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.payroll.payslips.ElementTotal;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.payroll.tax.TaxAnswer;
import dev.muster.common.payroll.tax.TaxQuestion;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.TaxDetails;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeForm;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.payroll.calculation.Payment;
import dev.muster.ejb.payroll.calculation.TaxRules;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out one payment with the rules that a pay run uses. It stores nothing, and tells nothing about anyone. */
@Stateless
@RolesAllowed(Roles.STAFF)
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Calculator {
    private static final ChangeForm FORM = ChangeForm.forEntry(new FieldCatalogue(
            Arrays.stream(EmployeeField.values()).map(EmployeeField::definition).toList()));

    @Inject
    private Countries countries;

    public TaxAnswer calculate(TaxQuestion question) {
        List<Problem> problems = new ArrayList<>(Constraints.problemsOf(question));
        FieldValues tax = FORM.employeeValues(
                question.tax() == null ? FieldValues.NONE : question.tax().fields(), problems::add);
        Refusal.unlessEmpty(problems);
        TaxRules rules =
                countries.rulesFor(countries.require(question.rules(), question.frequency()), question.payDate());
        BigDecimal gross = question.gross().setScale(2, RoundingMode.HALF_UP);
        List<PayLine> lines = rules.apply(new Payment(
                        question.payDate(),
                        question.frequency(),
                        question.payDate(),
                        TaxDetails.of(tax),
                        gross,
                        gross,
                        gross,
                        before(question.ytd()),
                        PayTotals.NONE))
                .lines();
        return new TaxAnswer(gross.subtract(PayTotals.sum(lines, LineKind.DEDUCTION)), lines);
    }

    private static PayTotals before(TaxQuestion.@Nullable Before ytd) {
        return ytd == null
                ? PayTotals.NONE
                : new PayTotals(
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        requireNonNullElse(ytd.taxablePay(), BigDecimal.ZERO),
                        requireNonNullElse(ytd.ficaWages(), BigDecimal.ZERO),
                        List.of(new ElementTotal(
                                "INCOME_TAX",
                                null,
                                requireNonNullElse(ytd.incomeTax(), BigDecimal.ZERO),
                                BigDecimal.ZERO)));
    }
}

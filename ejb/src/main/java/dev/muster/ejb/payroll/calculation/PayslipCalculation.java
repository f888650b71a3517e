package dev.muster.ejb.payroll.calculation;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.elements.ElementKind;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.payroll.payslips.ElementTotal;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.people.TaxDetails;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One person's payslip in one run: a pure function of their history, their inputs, the rules and their past pay.
 */
public record PayslipCalculation(Payee payee, PastPay past, RunTerms terms, @Nullable String department) {
    /**
     * Gives nothing for someone who is owed nothing.
     *
     * @throws Refusal if the person's data does not allow a calculation
     */
    public Optional<Payslip> payslip() {
        var elements = new ElementPay(payee, terms);
        List<PayLine> own = new ArrayList<>(new Entitlement(payee, past, terms).outstanding());
        payee.inputs().stream()
                .filter(input -> !input.opening() && !input.forHours())
                .map(elements::oneOff)
                .forEach(own::add);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        PayTotals before = past.yearToDate().plus(openingBalances());
        List<PayLine> lines = elements.capped(own, before);
        lines.addAll(elements.capped(
                elements.derived(
                        ElementSettings.Base.GROSS,
                        PayTotals.sum(lines, LineKind.EARNING),
                        past.sameTaxPeriod().gross()),
                before.plus(totals(lines))));

        BigDecimal contributory =
                subjectTo(lines, ElementSettings::contributionFree, ElementSettings::contributionFree);
        Taxed taxed = terms.taxes()
                .apply(new Payment(
                        terms.payDate(),
                        terms.frequency(),
                        terms.period().start(),
                        TaxDetails.of(payee.valuesOn(terms.payDate())),
                        PayTotals.sum(lines, LineKind.EARNING),
                        subjectTo(lines, ElementSettings::taxFree, any -> true),
                        contributory,
                        before,
                        past.sameTaxPeriod()));
        lines.addAll(taxed.lines());
        lines.addAll(elements.capped(
                elements.derived(
                        ElementSettings.Base.TAXABLE,
                        taxed.taxablePay(),
                        past.sameTaxPeriod().taxablePay()),
                before.plus(totals(lines))));
        lines.addAll(debtLines(totals(lines).net()));
        lines.removeIf(line -> line.amount().signum() == 0 && line.source() != PayLine.Source.PERIOD);
        return Optional.of(payslip(lines, taxed.taxablePay(), contributory, before));
    }

    /** Takes a finalised payslip back. */
    public Payslip reversalOf(Payslip paid) {
        return payslip(
                paid.lines().stream()
                        .map(line -> line.restated(
                                line.source(),
                                line.amount().negate(),
                                List.of(Sentence.of("working.reversal", paid.run()))))
                        .toList(),
                paid.taxablePay().negate(),
                paid.contributoryPay().negate(),
                past.yearToDate());
    }

    /** The earnings that are not exempt, less the deductions before tax that lower this base. */
    private BigDecimal subjectTo(
            List<PayLine> lines, Predicate<ElementSettings> exempt, Predicate<ElementSettings> lowers) {
        BigDecimal sum = BigDecimal.ZERO;
        for (PayLine line : lines) {
            Optional<ElementSettings> settings = terms.element(line.element())
                    .map(element -> element.nearest(terms.period().end()));
            if (line.kind() == LineKind.EARNING && settings.filter(exempt).isEmpty()) {
                sum = sum.add(line.amount());
            } else if (settings.filter(any -> any.kind() == ElementKind.DEDUCTION_BEFORE_TAX)
                    .filter(lowers)
                    .isPresent()) {
                sum = sum.subtract(line.amount());
            }
        }
        return terms.rounded(sum);
    }

    /** Net pay is never negative. What is missing becomes a debt, which later pay settles first. */
    private List<PayLine> debtLines(BigDecimal net) {
        if (net.signum() < 0) {
            return List.of(debtLine(PayLine.DEBT_CARRIED, net, Sentence.of("working.debtCarried", net)));
        }
        return past.debt().signum() == 0
                ? List.of()
                : List.of(debtLine(
                        PayLine.DEBT_RECOVERED,
                        net.min(past.debt()),
                        Sentence.of("working.debtRecovered", past.debt(), net)));
    }

    private PayLine debtLine(String element, BigDecimal amount, Sentence working) {
        return new PayLine(
                element,
                null,
                LineKind.DEDUCTION,
                PayLine.Source.DERIVED,
                amount,
                terms.period().start(),
                List.of(working));
    }

    private PayTotals openingBalances() {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        payee.inputs().stream()
                .filter(input -> input.opening()
                        && terms.country().taxYear(input.date())
                                == terms.country().taxYear(terms.payDate()))
                .forEach(input ->
                        sums.merge(input.element(), terms.rounded(requireNonNull(input.amount())), BigDecimal::add));
        BigDecimal gross = sums.getOrDefault("GROSS", sums.getOrDefault("TAXABLE_PAY", BigDecimal.ZERO));
        return new PayTotals(
                gross,
                sums.getOrDefault("NET", BigDecimal.ZERO),
                sums.getOrDefault("TAXABLE_PAY", gross),
                sums.getOrDefault("FICA_WAGES", gross),
                sums.entrySet().stream()
                        .filter(sum -> !PayInputRequest.TOTALS.contains(sum.getKey()))
                        .map(sum -> new ElementTotal(
                                sum.getKey(),
                                terms.element(sum.getKey())
                                        .map(element -> element.latest().name())
                                        .orElse(null),
                                sum.getValue(),
                                BigDecimal.ZERO))
                        .toList());
    }

    private Payslip payslip(List<PayLine> lines, BigDecimal taxable, BigDecimal contributory, PayTotals before) {
        PayTotals totals = PayTotals.of(lines, taxable, contributory);
        BigDecimal debt = past.debt()
                .subtract(totals.amountOf(PayLine.DEBT_CARRIED))
                .subtract(totals.amountOf(PayLine.DEBT_RECOVERED));
        return new Payslip(
                terms.run(),
                false,
                payee.timeline().subject(),
                payee.nameOn(terms.period().end()),
                department,
                terms.currency().getCurrencyCode(),
                terms.period().start(),
                terms.period().end(),
                terms.payDate(),
                terms.rounded(totals.gross()),
                terms.rounded(totals.net()),
                taxable,
                contributory,
                List.copyOf(lines),
                before.plus(totals),
                terms.rounded(debt),
                BankAccount.of(payee.valuesOn(terms.payDate())));
    }

    private static PayTotals totals(List<PayLine> lines) {
        return PayTotals.of(lines, BigDecimal.ZERO, BigDecimal.ZERO);
    }
}

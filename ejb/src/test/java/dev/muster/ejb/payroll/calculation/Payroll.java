package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.Proration;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.platform.Json;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** Pays one person, "A", run after run, without a database. */
public final class Payroll {
    public final Story story = new Story();
    public final List<Payslip> paid = new ArrayList<>();
    final List<PayElement> elements = new ArrayList<>();
    final List<Assignment> assignments = new ArrayList<>();
    final List<PayInput> inputs = new ArrayList<>();
    final List<Absence> absences = new ArrayList<>();
    private final List<PayInput> hoursPaid = new ArrayList<>();
    private final Frequency frequency;
    private final Proration proration;
    private final Currency currency;
    private PayPeriod closed;
    private int paidUpTo;

    public Payroll(Frequency frequency, Proration proration, String currency) {
        this.frequency = frequency;
        this.proration = proration;
        this.currency = Currency.getInstance(currency);
    }

    public static Payroll monthly() {
        return new Payroll(Frequency.MONTHLY, Proration.CALENDAR_DAYS, "EUR");
    }

    /** Defines an element by its JSON, in single quotes, and assigns it to the group. */
    public void assign(String code, String from, String settings) {
        elements.add(new PayElement(
                code,
                List.of(Json.read(
                        ("{'effective': '2000-01-01', 'name': '" + code + "', " + settings + "}").replace('\'', '"'),
                        ElementSettings.class))));
        assignments.add(new Assignment(null, code, "default", null, LocalDate.parse(from), null, null, false));
    }

    void work(String day, String hours) {
        inputs.add(new PayInput(
                inputs.size(),
                "A",
                PayLine.HOURS,
                null,
                new BigDecimal(hours),
                LocalDate.parse(day),
                false,
                null,
                0,
                null));
    }

    /** Null if nothing is paid. */
    public Payslip pay(String periodStart) {
        LocalDate start = LocalDate.parse(periodStart);
        PayPeriod period = PayPeriod.containing(start, frequency, start);
        var terms = new RunTerms(
                paid.size(),
                PayRunKind.REGULAR,
                "default",
                frequency,
                proration,
                currency,
                period,
                period.end(),
                closed,
                elements,
                assignments,
                CountryPack.NONE,
                TaxRules.NONE);
        Payslip last = paid.isEmpty() ? null : paid.get(paid.size() - 1);
        var past = new PastPay(
                last == null ? PayTotals.NONE : last.ytd(),
                last == null ? BigDecimal.ZERO : last.debt(),
                PayTotals.NONE,
                paid.stream().flatMap(slip -> slip.lines().stream()).toList(),
                hoursPaid);
        Optional<Payslip> payslip = new PayslipCalculation(
                        new Payee(
                                story.person("A"),
                                List.of(),
                                inputs,
                                absences,
                                BackPayCause.in(story.person("A"), paidUpTo)),
                        past,
                        terms,
                        null)
                .payslip();
        payslip.ifPresent(paid::add);
        hoursPaid.addAll(inputs);
        inputs.clear();
        closed = new PayPeriod(closed == null ? start : closed.start(), period.end());
        paidUpTo = story.now().revision();
        return payslip.orElse(null);
    }

    public Payslip payNext() {
        return pay(closed.end().plusDays(1).toString());
    }
}

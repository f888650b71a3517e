package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunTotals;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.PayPeriod;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One payment to one group. It can be recalculated or discarded until it is finalised, and then never changes;
 * only a later run can reverse it.
 */
@Entity
@Table(name = "pay_run")
public class PayRun {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "pay_group")
    private String payGroup;

    @Enumerated(EnumType.STRING)
    private PayRunKind kind;

    @Enumerated(EnumType.STRING)
    private PayRunStatus status = PayRunStatus.CALCULATING;

    @Column(name = "period_start")
    private LocalDate periodStart;

    @Column(name = "period_end")
    private LocalDate periodEnd;

    @Column(name = "regular_period")
    private @Nullable LocalDate regularPeriod;

    @Column(name = "pay_date")
    private LocalDate payDate;

    private String currency;
    private String rules;

    @Enumerated(EnumType.STRING)
    private Frequency frequency;

    @Column(name = "tax_year")
    private int taxYear;

    @Column(name = "tax_period")
    private int taxPeriod;

    private String calculation = "";
    private long job;
    private int revision;
    private long turn;

    @Column(name = "left_out")
    private String deferred = "[]";

    private int payslips;
    private BigDecimal gross = BigDecimal.ZERO;
    private BigDecimal net = BigDecimal.ZERO;

    @Column(name = "calculated_by")
    private String calculatedBy = "";

    @Column(name = "finalised_by")
    private @Nullable String finalisedBy;

    @Column(name = "finalised_at")
    private @Nullable Instant finalisedAt;

    @Column(name = "finalised_turn")
    private long finalisedTurn;

    private @Nullable Long reverses;

    @Column(name = "reversed_by")
    private @Nullable Long reversedBy;

    protected PayRun() {}

    PayRun(
            PayGroupView group,
            CountryPack country,
            PayRunKind kind,
            PayPeriod period,
            LocalDate payDate,
            @Nullable Long reverses) {
        this.kind = kind;
        this.payDate = payDate;
        this.reverses = reverses;
        payGroup = group.code();
        currency = group.currency();
        rules = group.rules();
        frequency = group.frequency();
        periodStart = period.start();
        periodEnd = period.end();
        regularPeriod = kind == PayRunKind.REGULAR ? periodStart : null;
        taxYear = country.taxYear(payDate);
        taxPeriod = country.taxPeriod(payDate, frequency);
    }

    long id() {
        return id;
    }

    String payGroup() {
        return payGroup;
    }

    PayRunKind kind() {
        return kind;
    }

    PayPeriod period() {
        return new PayPeriod(periodStart, periodEnd);
    }

    String calculation() {
        return calculation;
    }

    int revision() {
        return revision;
    }

    long turn() {
        return turn;
    }

    long finalisedTurn() {
        return finalisedTurn;
    }

    List<String> deferred() {
        return Json.readList(deferred, String.class);
    }

    boolean is(PayRunStatus wanted) {
        return status == wanted;
    }

    boolean isRegularFor(LocalDate start) {
        return start.equals(regularPeriod);
    }

    /** Whether it neither is a reversal nor has been reversed. */
    boolean stands() {
        return reverses == null && reversedBy == null;
    }

    boolean sharesCurrencyWith(PayRun other) {
        return currency.equals(other.currency);
    }

    boolean sharesYearWith(PayRun other) {
        return sharesCurrencyWith(other) && rules.equals(other.rules) && taxYear == other.taxYear;
    }

    /** Two regular runs of one group stay apart, even where a moved pay day puts them in one tax period. */
    boolean sharesTaxPeriodWith(PayRun other) {
        return sharesYearWith(other)
                && frequency == other.frequency
                && taxPeriod == other.taxPeriod
                && !(payGroup.equals(other.payGroup) && kind == PayRunKind.REGULAR && other.kind == PayRunKind.REGULAR);
    }

    void requireOpen() {
        if (is(PayRunStatus.FINALISED)) {
            throw Refusal.conflict("payroll.finalised");
        }
        if (is(PayRunStatus.CALCULATING)) {
            throw Refusal.conflict("payroll.calculating");
        }
    }

    void defer(String employee, boolean deferring) {
        requireOpen();
        if (kind == PayRunKind.REVERSAL) {
            throw Refusal.conflict("payroll.reversalIsWhole");
        }
        deferred = Json.write(Stream.concat(
                        deferred().stream().filter(other -> !other.equals(employee)),
                        deferring ? Stream.of(employee) : Stream.empty())
                .toList());
    }

    void calculating(String asCalculation, long asJob, int atRevision, long atTurn, String by) {
        status = PayRunStatus.CALCULATING;
        calculation = asCalculation;
        job = asJob;
        revision = atRevision;
        turn = atTurn;
        calculatedBy = by;
        payslips = 0;
        gross = BigDecimal.ZERO;
        net = BigDecimal.ZERO;
    }

    void calculated(PayRunTotals totals) {
        status = PayRunStatus.CALCULATED;
        payslips = totals.payslips();
        gross = totals.gross();
        net = totals.net();
    }

    void failed() {
        status = PayRunStatus.FAILED;
    }

    void finalise(String by, Instant at, long atTurn) {
        status = PayRunStatus.FINALISED;
        finalisedBy = by;
        finalisedAt = at;
        finalisedTurn = atTurn;
    }

    void reversedBy(PayRun reversal) {
        reversedBy = reversal.id;
    }

    /** The database pads amounts to four decimals. */
    BigDecimal money(BigDecimal stored) {
        return stored.setScale(Currency.getInstance(currency).getDefaultFractionDigits(), RoundingMode.UNNECESSARY);
    }

    PayRunView heading() {
        return view(List.of(), List.of());
    }

    PayRunView view(List<PayNotice> warnings, List<PayNotice> errors) {
        return new PayRunView(
                id,
                payGroup,
                kind,
                status,
                periodStart,
                periodEnd,
                payDate,
                currency,
                job,
                payslips,
                money(gross),
                money(net),
                calculatedBy,
                finalisedBy,
                finalisedAt,
                taxYear,
                reverses,
                reversedBy,
                warnings,
                errors);
    }
}

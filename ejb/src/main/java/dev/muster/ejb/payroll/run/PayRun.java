package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunTotals;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.calculation.PayPeriod;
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
import org.jspecify.annotations.Nullable;

/** One period's pay for one group. It can be recalculated or discarded until it is finalised, and then never changes. */
@Entity
@Table(name = "pay_run")
public class PayRun {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "pay_group")
    private String payGroup;

    @Enumerated(EnumType.STRING)
    private PayRunStatus status = PayRunStatus.CALCULATING;

    @Column(name = "period_start")
    private LocalDate periodStart;

    @Column(name = "period_end")
    private LocalDate periodEnd;

    @Column(name = "pay_date")
    private LocalDate payDate;

    private String currency;

    private String calculation = "";

    private long job;

    private int revision;

    private int payslips;

    private BigDecimal gross = BigDecimal.ZERO;

    private BigDecimal net = BigDecimal.ZERO;

    @Column(name = "calculated_by")
    private String calculatedBy = "";

    @Column(name = "finalised_by")
    private @Nullable String finalisedBy;

    @Column(name = "finalised_at")
    private @Nullable Instant finalisedAt;

    protected PayRun() {}

    PayRun(PayGroup group, PayPeriod period, LocalDate payDate) {
        this.payGroup = group.code();
        this.currency = group.currency().getCurrencyCode();
        this.periodStart = period.start();
        this.periodEnd = period.end();
        this.payDate = payDate;
    }

    long id() {
        return id;
    }

    String payGroup() {
        return payGroup;
    }

    PayPeriod period() {
        return new PayPeriod(periodStart, periodEnd);
    }

    LocalDate payDate() {
        return payDate;
    }

    Currency currency() {
        return Currency.getInstance(currency);
    }

    String calculation() {
        return calculation;
    }

    int revision() {
        return revision;
    }

    boolean is(PayRunStatus wanted) {
        return status == wanted;
    }

    void requireOpen() {
        if (is(PayRunStatus.FINALISED)) {
            throw Refusal.conflict("payroll.finalised");
        }
        if (is(PayRunStatus.CALCULATING)) {
            throw Refusal.conflict("payroll.calculating");
        }
    }

    void calculating(PayRunJob.State state, long asJob, String by) {
        status = PayRunStatus.CALCULATING;
        calculation = state.calculation();
        revision = state.revision();
        job = asJob;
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

    void finalise(String by, Instant at) {
        status = PayRunStatus.FINALISED;
        finalisedBy = by;
        finalisedAt = at;
    }

    /** The database pads amounts to four decimals. */
    BigDecimal money(BigDecimal stored) {
        return stored.setScale(currency().getDefaultFractionDigits(), RoundingMode.UNNECESSARY);
    }

    PayRunView view(List<PayNotice> warnings, List<PayNotice> errors) {
        return new PayRunView(
                id,
                payGroup,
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
                warnings,
                errors);
    }
}

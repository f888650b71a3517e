package dev.muster.ejb.organisation;

import dev.muster.common.access.Roles;
import dev.muster.common.organisation.WorkforceReport;
import dev.muster.common.people.AsOf;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;

@Stateless
@RolesAllowed({Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Reports {
    private static final int MOST_MONTHS = 120;

    @Inject
    private History history;

    @Inject
    private PayCurrencies currencies;

    @Inject
    private Clock clock;

    /** The months up to the day, and the salary cost on it. */
    public WorkforceReport workforce(int months, AsOf asOf) {
        if (months < 1 || months > MOST_MONTHS) {
            throw Refusal.invalid("months", "general.between", 1, MOST_MONTHS);
        }
        Register register = history.asKnownAt(asOf.knownAt());
        LocalDate day = asOf.day(clock);
        List<WorkforceReport.MonthFigures> figures = Turnover.byMonth(register.people(), day, months);
        return new WorkforceReport(day, figures, Turnover.overall(figures), SalaryCosts.of(register, day, currencies));
    }
}

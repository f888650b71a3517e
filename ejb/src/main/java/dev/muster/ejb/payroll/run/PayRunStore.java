package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.FieldChoices;
import dev.muster.ejb.organisation.PayCurrencies;
import dev.muster.ejb.settings.CurrencyChosen;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
class PayRunStore implements FieldChoices, PayCurrencies {
    @PersistenceContext
    private EntityManager entities;

    @Override
    public Field field() {
        return EmployeeField.PAY_GROUP;
    }

    @Override
    public List<String> choices() {
        return entities.createQuery("SELECT g.code FROM PayGroup g ORDER BY g.code", String.class)
                .getResultList();
    }

    @Override
    public Currency currencyOf(String payGroup) {
        return Currency.getInstance(group(payGroup).orElseThrow().currency());
    }

    Optional<PayGroupView> group(String code) {
        return stored(code).map(group -> group.view(null));
    }

    /** Derby ignores trailing spaces when it compares, and nothing else does. */
    Optional<PayGroup> stored(String code) {
        return Optional.ofNullable(code.endsWith(" ") ? null : entities.find(PayGroup.class, code));
    }

    Optional<PayRun> find(long id) {
        return Optional.ofNullable(entities.find(PayRun.class, id));
    }

    PayRun require(long id) {
        return find(id).orElseThrow(() -> Refusal.notFound("payroll.unknownRun", id));
    }

    /** In the order in which they were started. */
    List<PayRun> of(String payGroup) {
        return entities.createQuery("SELECT r FROM PayRun r WHERE r.payGroup = :code ORDER BY r.id", PayRun.class)
                .setParameter("code", payGroup)
                .getResultList();
    }

    Optional<PayRun> lastRegular(String payGroup) {
        return of(payGroup).stream()
                .filter(run -> run.kind() == PayRunKind.REGULAR)
                .reduce((earlier, later) -> later);
    }

    /** Of every group, the one finalised last first. */
    List<PayRun> finalised() {
        return entities.createQuery(
                        "SELECT r FROM PayRun r WHERE r.finalisedTurn > 0 ORDER BY r.finalisedTurn DESC", PayRun.class)
                .getResultList();
    }

    void followCompanyCurrency(@Observes CurrencyChosen chosen) {
        PayGroupView group = group(EmployeeField.DEFAULT_PAY_GROUP).orElseThrow();
        if (of(group.code()).isEmpty() && group.rules().equals(PayGroupSettings.NO_RULES)) {
            entities.merge(new PayGroup(
                    group.code(),
                    new PayGroupSettings(
                            chosen.currency(),
                            group.frequency(),
                            group.rules(),
                            group.proration(),
                            group.payer(),
                            group.accounts(),
                            group.calculateDaysAhead())));
        }
    }
}

package dev.muster.ejb.payroll.run;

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
        return group(payGroup).orElseThrow().currency();
    }

    Optional<PayGroup> group(String code) {
        return Optional.ofNullable(entities.find(PayGroup.class, code));
    }

    Optional<PayRun> find(long id) {
        return Optional.ofNullable(entities.find(PayRun.class, id));
    }

    PayRun require(long id) {
        return find(id).orElseThrow(() -> Refusal.notFound("payroll.unknownRun", id));
    }

    /** In order of period. */
    List<PayRun> of(String payGroup) {
        return entities.createQuery(
                        "SELECT r FROM PayRun r WHERE r.payGroup = :code ORDER BY r.periodStart", PayRun.class)
                .setParameter("code", payGroup)
                .getResultList();
    }

    void followCompanyCurrency(@Observes CurrencyChosen chosen) {
        if (of(EmployeeField.DEFAULT_PAY_GROUP).isEmpty()) {
            group(EmployeeField.DEFAULT_PAY_GROUP).orElseThrow().payIn(chosen.currency());
        }
    }
}

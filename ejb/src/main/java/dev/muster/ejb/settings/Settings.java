package dev.muster.ejb.settings;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.settings.SettingsUpdate;
import dev.muster.common.settings.SettingsView;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

@Stateless
public class Settings {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    @Inject
    private Event<CurrencyChosen> currencyChosen;

    @RolesAllowed(Roles.USER)
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public SettingsView view() {
        return entities.find(CompanySettings.class, CompanySettings.ID).view();
    }

    @RolesAllowed(Roles.ADMIN)
    public SettingsView update(SettingsUpdate update) {
        Constraints.require(update);
        locks.take(Locks.Name.REGISTER);
        CompanySettings settings = entities.find(CompanySettings.class, CompanySettings.ID);
        SettingsView before = settings.view();
        settings.apply(update);
        SettingsView after = settings.view();
        if (!after.currency().equals(before.currency())) {
            currencyChosen.fire(new CurrencyChosen(after.currency()));
        }
        if (!after.equals(before)) {
            audit.record(AuditEvent.of(AuditAction.SETTINGS_CHANGED, "settings").changing(before, after));
        }
        return after;
    }
}

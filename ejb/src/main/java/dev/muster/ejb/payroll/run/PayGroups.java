package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.payroll.tax.Countries;
import dev.muster.ejb.platform.Codes;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;

@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.HR, Roles.AUDITOR})
public class PayGroups {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private PayRunStore store;

    @Inject
    private Countries countries;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    public List<PayGroupView> list() {
        return store.choices().stream().map(this::get).toList();
    }

    public PayGroupView get(String code) {
        PayGroup group = store.stored(code).orElseThrow(() -> Refusal.notFound("payroll.unknownGroup", code));
        return group.view(store.lastRegular(code)
                .map(run -> run.period().end().plusDays(1))
                .orElse(null));
    }

    /** Unlike {@link #save}, never alters a group that exists. */
    @RolesAllowed(Roles.PAYROLL)
    public PayGroupView create(String code, PayGroupSettings settings) {
        locks.take(Locks.Name.REGISTER);
        Codes.requireFree("code", store.group(code).isPresent());
        return save(code, settings);
    }
    /** Creates the group, or changes it. */
    @RolesAllowed(Roles.PAYROLL)
    public PayGroupView save(String code, PayGroupSettings settings) {
        Constraints.require(settings);
        if (!Codes.isValid(code)) {
            throw Refusal.invalid("code", "payroll.groupCode");
        }
        var group = new PayGroup(code, settings);
        PayGroupView after = group.view(null);
        countries
                .require(after.rules(), after.frequency())
                .currency()
                .filter(own -> !own.getCurrencyCode().equals(after.currency()))
                .ifPresent(own -> {
                    throw Refusal.invalid("currency", "payroll.currencyOfRules", after.rules(), own);
                });
        locks.take(Locks.Name.REGISTER);
        PayGroupView before = store.group(code).orElse(null);
        if (before != null && !store.of(code).isEmpty() && !basisOf(before).equals(basisOf(after))) {
            throw Refusal.conflict("payroll.groupLive", code);
        }
        entities.merge(group);
        audit.record(AuditEvent.of(AuditAction.PAY_GROUP_SAVED, code).changing(before, after));
        return get(code);
    }

    /** A change to any of these would make back pay of every past period. */
    private static List<Object> basisOf(PayGroupView group) {
        return List.of(group.currency(), group.frequency(), group.rules(), group.proration());
    }
}

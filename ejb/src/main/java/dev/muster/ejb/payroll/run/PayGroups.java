package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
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
    private Locks locks;

    @Inject
    private AuditTrail audit;

    public List<PayGroupView> list() {
        return store.choices().stream().map(this::get).toList();
    }

    public PayGroupView get(String code) {
        PayGroup group = store.group(code).orElseThrow(() -> Refusal.notFound("payroll.unknownGroup", code));
        List<PayRun> runs = store.of(code);
        return group.view(
                runs.isEmpty() ? null : runs.get(runs.size() - 1).period().end().plusDays(1));
    }

    /** Creates the group, or changes it. */
    @RolesAllowed(Roles.PAYROLL)
    public PayGroupView save(String code, PayGroupSettings settings) {
        Constraints.require(settings);
        if (!code.matches("[\\p{L}\\p{N}_-]{1,40}")) {
            throw Refusal.invalid("code", "payroll.groupCode");
        }
        if (settings.rules() != null && !settings.rules().equals(PayGroupSettings.NO_RULES)) {
            throw Refusal.invalid("rules", "general.choice", settings.rules(), PayGroupSettings.NO_RULES);
        }
        locks.take(Locks.Name.REGISTER);
        PayGroupView before = store.group(code).isPresent() ? get(code) : null;
        if (before != null
                && before.nextPeriodStart() != null
                && (!before.currency().equals(settings.currency()) || before.frequency() != settings.frequency())) {
            throw Refusal.conflict("payroll.groupLive", code);
        }
        entities.merge(new PayGroup(code, settings));
        PayGroupView after = get(code);
        audit.record(AuditEvent.of(AuditAction.PAY_GROUP_SAVED, code).changing(before, after));
        return after;
    }
}

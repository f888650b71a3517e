package dev.muster.ejb.assets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.assets.Asset;
import dev.muster.common.assets.AssetDetails;
import dev.muster.common.assets.Issue;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.payroll.elements.ElementStore;
import dev.muster.ejb.payroll.elements.PayEvents;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Days;
import dev.muster.ejb.platform.Scalars;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records buying, leasing, issuing, returning and selling. After each, the asset's whole history is checked. */
@Stateless
@RolesAllowed(Roles.HR)
public class Assets {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AssetStore store;

    @Inject
    private AssetRegister register;

    @Inject
    private ElementStore elements;

    @Inject
    private PayEvents events;

    @Inject
    private History history;

    @Inject
    private AuditTrail audit;

    /** @param id null for a new one */
    public Asset save(@Nullable Long id, AssetDetails details) {
        Constraints.require(details);
        if (Scalars.inRange("acquiredOn", details.acquiredOn())
                .isAfter(requireNonNullElse(details.disposedOn(), Stretch.OPEN))) {
            throw Refusal.invalid("disposedOn", "general.endsBeforeStart");
        }
        if (details.shared() && details.kind() != AssetDetails.Kind.HOUSING) {
            throw Refusal.invalid("shared", "assets.onlyHousing");
        }
        history.lock();
        StoredAsset asset = id == null ? new StoredAsset() : store.require(id);
        AssetDetails before = id == null ? null : asset.details();
        asset.describe(details);
        entities.persist(asset);
        entities.flush();
        audit.record(AuditEvent.of(AuditAction.ASSET_SAVED, asset.id()).changing(before, details));
        return checked(asset.id());
    }

    public Asset issue(long id, Issue issue) {
        Constraints.require(issue);
        if (history.lock().people().of(issue.employee()).on(Scalars.inRange("from", issue.from())) == null) {
            throw Refusal.invalid("employee", "people.notYetHired", issue.employee(), issue.from());
        }
        if (issue.element() == null
                ? issue.monthlyAmount() != null
                : issue.monthlyAmount() == null
                        || !chargeable().stream().map(PayElement::code).toList().contains(issue.element())) {
            throw Refusal.invalid("element", "assets.charge");
        }
        entities.persist(new AssetHolding(store.require(id).id(), issue));
        return changed(id, null, issue);
    }

    public Asset takeBack(long id, long holding, LocalDate day) {
        AssetHolding held = lock(id, holding);
        Issue before = held.issue();
        held.returnOn(Scalars.inRange("to", day));
        return changed(id, before, held.issue());
    }

    /** For an issue that never happened. What it charged is paid back. */
    public Asset removeIssue(long id, long holding) {
        AssetHolding held = lock(id, holding);
        entities.remove(held);
        return changed(id, held.issue(), null);
    }

    /** The elements through which an asset can be charged or allowed. */
    public List<PayElement> chargeable() {
        return elements.all().stream()
                .filter(element -> element.latest().method() == ElementSettings.Method.FIXED)
                .toList();
    }

    private AssetHolding lock(long id, long holding) {
        history.lock();
        return store.holdingsOf(id).stream()
                .filter(held -> held.id() == holding)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("assets.notFound", id + "/" + holding));
    }

    private Asset changed(long id, @Nullable Issue before, @Nullable Issue after) {
        entities.flush();
        Issue either = after != null ? after : requireNonNull(before);
        if (either.element() != null) {
            events.affect(
                    either.employee(),
                    either.from(),
                    Sentence.of("working.causeElement", either.element(), either.from()));
        }
        audit.record(AuditEvent.of(AuditAction.HOLDING_CHANGED, id).changing(before, after));
        return checked(id);
    }

    private Asset checked(long id) {
        Asset asset = register.get(id);
        for (Asset.Holder holder : asset.holders()) {
            Issue issue = holder.issue();
            LocalDate last = requireNonNullElse(issue.to(), Stretch.OPEN);
            if (last.isBefore(issue.from())) {
                throw Refusal.invalid("to", "general.endsBeforeStart");
            }
            if (!asset.details().keptOn(issue.from()) || !asset.details().keptOn(last)) {
                throw Refusal.invalid(null, "assets.notKept", holder.name());
            }
            asset.holders().stream()
                    .filter(other -> other.id() < holder.id()
                            && other.issue().overlaps(issue.from(), last)
                            && (!asset.details().shared()
                                    || other.issue().employee().equals(issue.employee())))
                    .findFirst()
                    .ifPresent(other -> {
                        throw Refusal.invalid(
                                null,
                                "assets.overlap",
                                other.name(),
                                holder.name(),
                                Days.later(issue.from(), other.issue().from()));
                    });
        }
        return asset;
    }
}

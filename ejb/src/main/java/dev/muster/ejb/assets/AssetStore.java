package dev.muster.ejb.assets;

import static java.util.Objects.requireNonNull;

import dev.muster.common.access.Roles;
import dev.muster.common.assets.Asset;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.run.StandingCharges;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
class AssetStore implements StandingCharges, PersonalData {
    @PersistenceContext
    private EntityManager entities;

    @Override
    public List<Assignment> assignments() {
        return holdings("h.element IS NOT NULL").getResultList().stream()
                .map(AssetHolding::issue)
                .map(issue -> new Assignment(
                        null,
                        requireNonNull(issue.element()),
                        null,
                        issue.employee(),
                        issue.from(),
                        issue.to(),
                        issue.monthlyAmount(),
                        true))
                .toList();
    }

    @Override
    public List<Holding> about(String employee) {
        return List.of(new Holding(
                "assets",
                Roles.HR,
                holdings("h.employee = ?1").setParameter(1, employee).getResultList().stream()
                        .map(held -> new Asset(
                                held.asset(),
                                require(held.asset()).details(),
                                List.of(new Asset.Holder(held.id(), employee, held.issue()))))
                        .toList()));
    }

    /** A home or a number plate can identify someone. A holding that fed their pay has to stay. */
    @Override
    public void erase(Erased person) {
        holdings("h.employee = ?1 AND h.element IS NULL")
                .setParameter(1, person.number())
                .getResultList()
                .forEach(entities::remove);
    }

    List<StoredAsset> all() {
        return entities.createQuery("SELECT a FROM StoredAsset a ORDER BY a.id", StoredAsset.class)
                .getResultList();
    }

    StoredAsset require(long id) {
        return Optional.ofNullable(entities.find(StoredAsset.class, id))
                .orElseThrow(() -> Refusal.notFound("assets.notFound", id));
    }

    List<AssetHolding> holdings() {
        return holdings("h.id > 0").getResultList();
    }

    List<AssetHolding> holdingsOf(long asset) {
        return holdings("h.asset = ?1").setParameter(1, asset).getResultList();
    }

    private TypedQuery<AssetHolding> holdings(String condition) {
        return entities.createQuery(
                "SELECT h FROM AssetHolding h WHERE " + condition + " ORDER BY h.firstDay, h.id", AssetHolding.class);
    }
}

package dev.muster.ejb.assets;

import dev.muster.common.access.Roles;
import dev.muster.common.assets.Asset;
import dev.muster.common.assets.AssetDetails;
import dev.muster.common.assets.AssetQuery;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.platform.Words;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds assets. Someone who does not read everything sees only what they hold or have held, and no other holder.
 */
@Stateless
@RolesAllowed(Roles.STAFF)
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class AssetRegister {
    @Inject
    private AssetStore store;

    @Inject
    private Viewers viewers;

    public Page<Asset> search(AssetQuery query, Paging paging) {
        Viewer viewer = viewers.current();
        if (query.holder() != null && !viewer.readsEverything() && !viewer.is(query.holder())) {
            throw Refusal.forbidden("general.forbidden");
        }
        List<String> words = Words.of(query.words());
        LocalDate day = query.on();
        Map<Long, List<AssetHolding>> held = store.holdings().stream()
                .filter(any -> (query.holder() == null
                                || query.holder().equals(any.issue().employee()))
                        && (day == null || any.issue().overlaps(day, day)))
                .collect(Collectors.groupingBy(AssetHolding::asset));
        return paging.slice(store.all().stream()
                .map(asset -> view(asset, held.getOrDefault(asset.id(), List.of()), viewer))
                .filter(asset -> (!asset.holders().isEmpty() || (viewer.readsEverything() && query.holder() == null))
                        && (day == null || asset.details().keptOn(day))
                        && Words.allBegin(words, searchText(asset)))
                .toList());
    }

    @RolesAllowed({Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
    public Asset get(long id) {
        return view(store.require(id), store.holdingsOf(id), viewers.current());
    }

    private static Asset view(StoredAsset asset, List<AssetHolding> holdings, Viewer viewer) {
        return new Asset(
                asset.id(),
                asset.details(),
                holdings.stream()
                        .filter(held -> viewer.readsEverything()
                                || viewer.is(held.issue().employee()))
                        .map(held -> new Asset.Holder(
                                held.id(),
                                viewer.people().of(held.issue().employee()).nameOn(viewer.today()),
                                held.issue()))
                        .toList());
    }

    private static String searchText(Asset asset) {
        AssetDetails details = asset.details();
        return Stream.of(
                        Stream.of(details.name(), details.particulars(), String.join("", Words.of(details.plate()))),
                        Stream.ofNullable(details.supplier())
                                .flatMap(from -> Stream.of(from.name(), from.city(), from.region())),
                        asset.holders().stream()
                                .map(holder ->
                                        holder.name() + " " + holder.issue().employee()))
                .flatMap(texts -> texts)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }
}

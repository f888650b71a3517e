package dev.muster.web.assets;

import static java.util.Objects.requireNonNull;

import dev.muster.common.assets.Asset;
import dev.muster.common.assets.AssetQuery;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.Employee;
import dev.muster.ejb.assets.AssetRegister;
import dev.muster.ejb.platform.Days;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class AssetsPage {
    @Inject
    private AssetRegister register;

    @Inject
    private RegisterDay day;

    @Inject
    private Pager pager;

    private @Nullable Page<Asset> list;

    public void load() {
        list = register.search(
                new AssetQuery(Inputs.parameter("q"), null, Inputs.parameter("ever") == null ? day.getDay() : null),
                pager.paging());
    }

    /** For a profile: what someone holds on the day or, if they are leaving, has not returned by their last one. */
    public List<Asset> heldBy(Employee person) {
        LocalDate on = person.lastDay() == null
                ? day.getDay()
                : Days.later(day.getDay(), person.lastDay().plusDays(1));
        return register.search(new AssetQuery(null, person.number(), on), Paging.first(Paging.DEFAULT_LIMIT))
                .items();
    }

    public Page<Asset> getList() {
        return requireNonNull(list);
    }
}

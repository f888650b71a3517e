package dev.muster.web.organisation;

import static java.util.Objects.requireNonNull;

import dev.muster.common.organisation.OrgNode;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.organisation.OrgChart;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** One branch of the chart: that of the parameter {@code manager}, or the top. */
@Named
@RequestScoped
public class OrgChartPage {
    private static final int PEOPLE_AT_ONCE = 30;

    @Inject
    private OrgChart chart;

    @Inject
    private RegisterDay day;

    private @Nullable Page<OrgNode> branch;

    public void load() {
        branch = chart.branch(
                Inputs.parameter("manager"), day.asOf(), new Paging(PEOPLE_AT_ONCE, Inputs.parameter("cursor")));
    }

    public Page<OrgNode> getBranch() {
        return requireNonNull(branch);
    }
}

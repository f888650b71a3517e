package dev.muster.web.payroll;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.PayRunView;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class PayRunsPage {

    @Inject
    private PayRuns payRuns;

    @Inject
    private PayGroups payGroups;

    @Inject
    private Pager pager;

    private @Nullable Page<PayRunView> runs;
    private List<SelectItem> groups = List.of();

    public void load() {
        runs = payRuns.list(Inputs.parameter("payGroup"), pager.paging());
        groups = payGroups.list().stream()
                .map(group -> new SelectItem(group.code()))
                .toList();
    }

    public @Nullable Page<PayRunView> getRuns() {
        return runs;
    }

    public List<SelectItem> getGroups() {
        return groups;
    }
}

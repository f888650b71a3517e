package dev.muster.web.payroll;

import dev.muster.common.payroll.PayGroupView;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.web.shell.Inputs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

@Named
@RequestScoped
public class PayGroupsPage {

    @Inject
    private PayGroups payGroups;

    private List<PayGroupView> groups = List.of();

    public void load() {
        groups = payGroups.list().stream()
                .filter(group -> Inputs.searchFinds(group.code(), group.currency()))
                .toList();
    }

    /** A salary has no currency of its own, so a profile shows that of the pay group. */
    public String currencyOf(String code) {
        return payGroups.get(code).currency();
    }

    public List<PayGroupView> getGroups() {
        return groups;
    }
}

package dev.muster.web.payroll;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The final payslips of the person whom the parameter {@code employee} names or, without it, the caller's own. */
@Named
@RequestScoped
public class EmployeePayslipsPage {
    @Inject
    private Payslips payslips;

    @Inject
    private dev.muster.web.access.Caller caller;

    @Inject
    private Pager pager;

    private @Nullable Page<Payslip> list;

    public void load() {
        list = payslips.ofEmployee(
                requireNonNullElse(
                        Inputs.parameter("employee"),
                        requireNonNullElse(caller.getIdentity().employee(), "")),
                pager.paging());
    }

    public Page<Payslip> getList() {
        return requireNonNull(list);
    }
}

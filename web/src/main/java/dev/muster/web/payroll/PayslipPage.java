package dev.muster.web.payroll;

import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.web.shell.Inputs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class PayslipPage {

    @Inject
    private Payslips payslips;

    private @Nullable Payslip payslip;

    public void load() {
        payslip = payslips.get(Inputs.id("run"), Inputs.key("employee"));
    }

    public @Nullable Payslip getPayslip() {
        return payslip;
    }
}

package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Roles;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.RemotePayroll;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.remote.Parcel;
import dev.muster.ejb.payroll.elements.PayInputs;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;

@Stateless(name = "RemotePayroll")
@RolesAllowed(Roles.PAYROLL)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PayrollForRemoteClients implements RemotePayroll {
    @Inject
    private PayRuns runs;

    @Inject
    private Payslips payslips;

    @Inject
    private PayInputs inputs;

    @Override
    public Parcel<PayRunStarted> start(Parcel<PayRunRequest> request) {
        return Parcel.of(runs.start(request.open()));
    }

    @Override
    public Parcel<PayRunStarted> recalculate(long run) {
        return Parcel.of(runs.recalculate(run));
    }

    @Override
    public Parcel<PayRunView> finalise(long run) {
        return Parcel.of(runs.finalise(run));
    }

    @Override
    public void discard(long run) {
        runs.discard(run);
    }

    @Override
    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public Parcel<PayRunView> run(long run) {
        return Parcel.of(runs.get(run));
    }

    @Override
    @RolesAllowed(Roles.USER)
    public Parcel<Payslip> payslip(long run, String employee) {
        return Parcel.of(payslips.get(run, employee));
    }

    @Override
    public Parcel<PayInput> addInput(Parcel<PayInputRequest> input) {
        return Parcel.of(inputs.add(input.open()));
    }
}

package dev.muster.common.payroll;

import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import jakarta.ejb.Remote;

/** Pay runs, for clients in another JVM. Refusals arrive as {@link Refusal}. */
@Remote
public interface RemotePayroll {
    Parcel<PayRunStarted> start(Parcel<PayRunRequest> request);

    Parcel<PayRunStarted> recalculate(long run);

    Parcel<PayRunView> finalise(long run);

    void discard(long run);

    Parcel<PayRunView> run(long run);

    Parcel<Payslip> payslip(long run, String employee);

    Parcel<PayInput> addInput(Parcel<PayInputRequest> input);
}

package dev.muster.ejb.payroll.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.jobs.JobKind;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.payroll.payslips.PayslipBundle;
import dev.muster.ejb.jobs.JobHandler;
import dev.muster.ejb.jobs.Plan;
import dev.muster.ejb.payroll.run.RunPayslips;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes all of a run's PDFs, as an archive for each chunk. */
@ApplicationScoped
public class BundleJob implements JobHandler<BundleJob.State> {
    private static final int PAYSLIPS_A_CHUNK = 100;

    /** @param language a language tag */
    public record State(long run, String bundle, String company, String language) {}

    @Inject
    private RunPayslips payslips;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    @Override
    public JobKind kind() {
        return JobKind.PAYSLIPS;
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public Class<PayslipBundle> resultType() {
        return PayslipBundle.class;
    }

    @Override
    public Plan<State> plan(State state) {
        return Plan.ofPeople(state, payslips.employees(state.run()), PAYSLIPS_A_CHUNK);
    }

    @Override
    public void work(State state, String payload) {
        List<String> people = Plan.peopleIn(payload);
        var archive = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(archive)) {
            for (Payslip payslip : payslips.of(state.run(), people)) {
                // A number may hold a slash, and two must not end up with one name.
                zip.putNextEntry(
                        new ZipEntry(payslip.payDate() + "-" + URLEncoder.encode(payslip.employee(), UTF_8) + ".pdf"));
                zip.write(new PayslipPdf(payslip, state.company(), Locale.forLanguageTag(state.language())).bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sql.update(
                "INSERT INTO payslip_bundle (bundle, chunk, made_at, content) VALUES (?, ?, ?, ?)",
                state.bundle(),
                people.get(0),
                clock.instant(),
                archive.toByteArray());
    }

    @Override
    public PayslipBundle finish(State state) {
        return new PayslipBundle(
                state.run(), state.bundle(), payslips.finalised(state.run()).payslips());
    }
}

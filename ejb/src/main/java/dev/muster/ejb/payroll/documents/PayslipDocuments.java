package dev.muster.ejb.payroll.documents;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.jobs.JobStarted;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.jobs.JobBoard;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.ejb.payroll.run.RunPayslips;
import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.settings.Settings;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

@Stateless
public class PayslipDocuments {
    private static final Duration KEPT = Duration.ofDays(1);

    @Inject
    private Payslips payslips;

    @Inject
    private RunPayslips runs;

    @Inject
    private Settings settings;

    @Inject
    private JobBoard jobs;

    @Inject
    private Sql sql;

    @Inject
    private AuditTrail audit;

    @Inject
    private Clock clock;

    /** For whoever may read the payslip. */
    @RolesAllowed(Roles.USER)
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public void writePdf(long run, String employee, Locale locale, OutputStream out) {
        try {
            out.write(new PayslipPdf(payslips.get(run, employee), company(), locale).bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @RolesAllowed(Roles.PAYROLL)
    public JobStarted bundle(long run, Locale locale) {
        PayRunView heading = runs.finalised(run);
        return new JobStarted(jobs.start(
                JobKind.PAYSLIPS,
                heading.payGroup() + " " + heading.periodStart(),
                new BundleJob.State(run, UUID.randomUUID().toString(), company(), locale.toLanguageTag())));
    }

    /** Joins a finished job's archives into one. */
    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void writeBundle(String bundle, OutputStream out) {
        List<String> chunks = sql.list(
                "SELECT chunk FROM payslip_bundle WHERE bundle = ? ORDER BY bundle, chunk",
                row -> row.getString(1),
                bundle);
        if (chunks.isEmpty()) {
            throw Refusal.notFound("payroll.bundleGone");
        }
        audit.recordExport("payslips " + bundle);
        try {
            var whole = new ZipOutputStream(out);
            whole.setLevel(Deflater.NO_COMPRESSION);
            for (String chunk : chunks) {
                byte[] archive = sql.first(
                                "SELECT content FROM payslip_bundle WHERE bundle = ? AND chunk = ?",
                                row -> row.getBytes(1),
                                bundle,
                                chunk)
                        .orElseThrow();
                try (var part = new ZipInputStream(new ByteArrayInputStream(archive))) {
                    for (ZipEntry file = part.getNextEntry(); file != null; file = part.getNextEntry()) {
                        whole.putNextEntry(new ZipEntry(file.getName()));
                        part.transferTo(whole);
                    }
                }
            }
            whole.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A bundle goes whole, so that no download lacks a part. */
    @Schedule(minute = "29", hour = "*", persistent = false)
    @PermitAll
    void removeOldBundles() {
        sql.list(
                        sql.withoutLocks("SELECT DISTINCT bundle FROM payslip_bundle WHERE made_at < ?"),
                        row -> row.getString(1),
                        clock.instant().minus(KEPT))
                .forEach(bundle -> sql.update("DELETE FROM payslip_bundle WHERE bundle = ?", bundle));
    }

    private String company() {
        return requireNonNullElse(settings.view().companyName(), "");
    }
}

package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.imports.ColumnMapping;
import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.ImportPreview;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.jobs.JobStarted;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.changes.FieldText;
import dev.muster.ejb.changes.Fields;
import dev.muster.ejb.history.History;
import dev.muster.ejb.imports.table.Table;
import dev.muster.ejb.jobs.JobBoard;
import dev.muster.ejb.people.EmployeeViews;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Scalars;
import dev.muster.ejb.platform.ScratchFile;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Previews and starts imports. An import is one change set, so all of it applies or none. */
@Stateless
@RolesAllowed(Roles.HR)
public class Imports {
    @Inject
    private UploadStore uploads;

    @Inject
    private History history;

    @Inject
    private Fields fields;

    @Inject
    private Viewers viewers;

    @Inject
    private JobBoard jobs;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /**
     * Keeps a file for the caller to preview and import, and gives its id.
     *
     * @param size as the sender declares it, so that too large a file is refused unread; negative if unknown
     */
    public String upload(InputStream content, long size) {
        return with(content, size, file -> uploads.save(file, caller.name()));
    }

    /** Writes nothing. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public ImportPreview preview(InputStream content, long size, ImportOptions options) {
        return with(content, size, file -> preview(file, options));
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public ImportPreview previewUpload(String upload, ImportOptions options) {
        uploads.requireOwn(upload, caller.name());
        return uploads.read(upload, file -> preview(file, options));
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void writeRejected(
            InputStream content,
            long size,
            ImportOptions options,
            SheetFormat format,
            Locale locale,
            OutputStream out) {
        with(content, size, file -> writeRejected(file, options, format, locale, out));
    }

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void writeRejectedOfUpload(
            String upload, ImportOptions options, SheetFormat format, Locale locale, OutputStream out) {
        uploads.requireOwn(upload, caller.name());
        uploads.read(upload, file -> writeRejected(file, options, format, locale, out));
    }

    public JobStarted start(InputStream content, long size, @Nullable String fileName, ImportOptions options) {
        check(options, fields.catalogue());
        return startUpload(upload(content, size), fileName, options);
    }

    public JobStarted startUpload(String upload, @Nullable String fileName, ImportOptions options) {
        check(options, fields.catalogue());
        uploads.requireOwn(upload, caller.name());
        String name = requireNonNullElse(fileName, "roster").replaceAll("\\p{Cc}", " ");
        var request = new ImportJob.Request(
                upload, name.substring(0, Math.min(name.length(), 200)), options, LocalDate.now(clock));
        return new JobStarted(jobs.start(JobKind.IMPORT, request.fileName(), new ImportJob.State(request, null)));
    }

    private ImportPreview preview(Path file, ImportOptions options) {
        FieldCatalogue catalogue = fields.catalogue();
        check(options, catalogue);
        ImportPlan plan;
        try {
            plan = ImportPlanner.plan(file, options, history.current(), catalogue, LocalDate.now(clock));
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                throw refusal;
            }
            return new ImportPreview(
                    0,
                    0,
                    0,
                    0,
                    0,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    refusal.problems(),
                    List.of(),
                    List.of(),
                    "");
        }
        Viewer viewer = viewers.current();
        return plan.preview(
                (person, day) -> new EmployeeViews(plan.proposal().after(), day, viewer, catalogue).of(person));
    }

    private ImportPlan writeRejected(
            Path file, ImportOptions options, SheetFormat format, Locale locale, OutputStream out) {
        FieldCatalogue catalogue = fields.catalogue();
        check(options, catalogue);
        ImportPlan plan = ImportPlanner.plan(file, options, history.current(), catalogue, LocalDate.now(clock));
        Refusal.unlessEmpty(plan.findings().fatal());
        RejectedRows.write(plan, format, locale, out);
        return plan;
    }

    static void check(ImportOptions options, FieldCatalogue catalogue) {
        if (options.map().size() > Table.MAX_COLUMNS) {
            throw Refusal.invalid("map", "imports.tooManyColumns", Table.MAX_COLUMNS);
        }
        options.map().stream()
                .map(ColumnMapping::field)
                .filter(field -> !ImportFields.ALL.contains(field) && !field.equals(ImportFields.IGNORE))
                .forEach(catalogue::require);
        FieldText.canonical(catalogue.require(EmployeeField.PAY_GROUP.key()), options.payGroup());
        if (options.effective() != null) {
            Scalars.inRange("effective", options.effective());
        }
    }

    private static <T> T with(InputStream content, long size, Function<Path, T> reader) {
        ScratchFile.requireWithinLimit(size);
        try (ScratchFile file = ScratchFile.create()) {
            file.fill(content);
            return reader.apply(file.path());
        }
    }
}

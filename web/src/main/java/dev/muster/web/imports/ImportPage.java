package dev.muster.web.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.ImportPreview;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Messages;
import dev.muster.ejb.imports.Imports;
import dev.muster.ejb.imports.SavedMappings;
import dev.muster.ejb.people.Directory;
import dev.muster.web.rest.Download;
import dev.muster.web.rest.DownloadStream;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Refusals;
import dev.muster.web.shell.Texts;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Leads from a file through its columns and a preview to the import. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** In the order in which the page shows them. */
    public enum Step {
        UPLOAD,
        COLUMNS,
        PREVIEW
    }

    @Inject
    private Imports imports;

    @Inject
    private Directory directory;

    @Inject
    private SavedMappings mappings;

    private transient @Nullable Part file;
    private String upload = "";
    private @Nullable String mapping;
    private String mappingName = "";

    private List<FieldDefinition> fields = List.of();
    private long started;
    private Step step = Step.UPLOAD;
    private String fileName = "";
    private ImportChoices choices = new ImportChoices();
    private @Nullable ImportPreview preview;

    public void upload() throws IOException {
        Part given = file;
        file = null;
        if (given == null) {
            throw Refusal.invalid("file", "general.required");
        }
        try (InputStream content = given.getInputStream()) {
            upload = imports.upload(content, given.getSize());
        }
        fileName = requireNonNullElse(given.getSubmittedFileName(), "");
        choices = new ImportChoices();
        reread();
        if (getPreview().columns().isEmpty() && getPreview().errors().stream().noneMatch(ImportChoices::isQuestion)) {
            getPreview().errors().forEach(problem -> Refusals.show("file", Texts.of(problem)));
        } else {
            step = Step.COLUMNS;
        }
    }

    /** Another sheet or encoding gives other columns, so they are recognised afresh. */
    public void reread() {
        choices.forgetColumns();
        read();
    }

    public void useMapping() {
        mappingName = requireNonNullElse(mapping, "");
        ImportOptions saved = mappingName.isEmpty()
                ? ImportOptions.NONE
                : mappings.get(mappingName).options();
        choices.adopt(saved);
        preview = imports.previewUpload(upload, saved);
        choices.follow(getPreview());
    }

    public void deleteMapping() {
        mappings.delete(requireNonNullElse(mapping, ""));
        mapping = null;
        mappingName = "";
    }

    public void downloadRejected() throws IOException {
        DownloadStream.send(
                Download.ofSheet(
                        "rejected",
                        null,
                        (format, out) -> imports.writeRejectedOfUpload(
                                upload, choices.options(), format, Texts.pageLocale(), out)),
                FacesContext.getCurrentInstance());
    }

    public List<SelectItem> getMappings() {
        return mappings.list().stream()
                .map(saved -> new SelectItem(saved.name()))
                .toList();
    }

    public void check() {
        read();
        List<Problem> questions =
                getPreview().errors().stream().filter(ImportChoices::isQuestion).toList();
        Refusals.show(questions);
        if (questions.isEmpty() && !mappingName.isBlank()) {
            mapping = mappings.save(mappingName, choices.asMapping()).name();
        }
        step = questions.isEmpty() ? Step.PREVIEW : Step.COLUMNS;
    }

    public void read() {
        preview = imports.previewUpload(upload, choices.options());
        choices.follow(getPreview());
    }

    public void back() {
        step = Step.COLUMNS;
    }

    public String start() {
        if (started == 0) {
            started = imports.startUpload(upload, fileName, choices.options()).job();
        }
        return Redirects.to("/jobs/job", "id", started);
    }

    /** What the file leaves open, to show beside the input that settles it. */
    public String question(String option) {
        return Stream.concat(getPreview().errors().stream(), getPreview().warnings().stream())
                .filter(problem -> ImportChoices.isQuestion(problem) && option.equals(problem.field()))
                .map(Texts::of)
                .collect(Collectors.joining(" "));
    }

    public List<SelectItem> fieldsFor(ImportChoices.ColumnChoice column) {
        List<SelectItem> options =
                new ArrayList<>(List.of(new SelectItem(ImportFields.IGNORE, Texts.of("imports.ignore"))));
        ImportFields.ALL.forEach(
                field -> options.add(new SelectItem(field, Messages.text(Texts.pageLocale(), "field." + field))));
        getFields().forEach(field -> options.add(new SelectItem(field.key(), field.label(Texts.pageLocale()))));
        Stream.of(column.asCustomField(), column.getField())
                .distinct()
                .filter(key -> options.stream().noneMatch(option -> key.equals(option.getValue())))
                .forEach(key -> options.add(new SelectItem(
                        key, Texts.of("imports.newField", key.substring(FieldDefinition.CUSTOM_PREFIX.length())))));
        return options;
    }

    public List<SelectItem> getPayGroups() {
        return getFields().stream()
                .filter(field -> field.key().equals(EmployeeField.PAY_GROUP.key()))
                .flatMap(field -> field.choices().stream())
                .map(SelectItem::new)
                .toList();
    }

    public List<SelectItem> getSheets() {
        return getPreview().sheets().stream().map(SelectItem::new).toList();
    }

    private List<FieldDefinition> getFields() {
        if (fields.isEmpty()) {
            fields = directory.fields();
        }
        return fields;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public Step getStep() {
        return step;
    }

    public String getFileName() {
        return fileName;
    }

    public ImportChoices getChoices() {
        return choices;
    }

    public ImportPreview getPreview() {
        return requireNonNull(preview);
    }

    public @Nullable String getMapping() {
        return mapping;
    }

    public void setMapping(@Nullable String mapping) {
        this.mapping = mapping;
    }

    public String getMappingName() {
        return mappingName;
    }

    public void setMappingName(String mappingName) {
        this.mappingName = mappingName;
    }
}

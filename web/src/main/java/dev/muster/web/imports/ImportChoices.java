package dev.muster.web.imports;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.ColumnMapping;
import dev.muster.common.imports.DateOrder;
import dev.muster.common.imports.DecimalMark;
import dev.muster.common.imports.ImportColumn;
import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.ImportPreview;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.problem.Problem;
import dev.muster.web.shell.Inputs;
import jakarta.faces.model.SelectItem;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file. */
public class ImportChoices implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Set<String> OPTIONS =
            Set.of("map", "dateOrder", "decimalMark", "salaryPer", "effective", "sheet", "encoding");

    /** A column, and the field that is chosen for it. */
    public static class ColumnChoice implements Serializable {
        private static final long serialVersionUID = 1L;

        private final ImportColumn column;
        private String field;

        ColumnChoice(ImportColumn column) {
            this.column = column;
            field = requireNonNullElse(column.field(), ImportFields.IGNORE);
        }

        String asCustomField() {
            String name = column.header().replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
            return FieldDefinition.CUSTOM_PREFIX
                    + (name.isEmpty()
                            ? String.valueOf(column.position())
                            : name.substring(0, Math.min(name.length(), 40)).strip());
        }

        public ImportColumn getColumn() {
            return column;
        }

        public String getField() {
            return field;
        }

        public void setField(String field) {
            this.field = field;
        }
    }

    private List<ColumnChoice> columns = List.of();
    private @Nullable DateOrder dateOrder;
    private @Nullable DecimalMark decimalMark;
    private @Nullable SalaryPer salaryPer;
    private @Nullable String payGroup;
    private @Nullable LocalDate effective;
    private @Nullable String sheet;
    private @Nullable String encoding;
    private boolean skipInvalid;

    /** Whether an option answers the problem, and not a change to the file. */
    static boolean isQuestion(Problem problem) {
        return problem.column() == null && OPTIONS.contains(String.valueOf(problem.field()));
    }

    /** Names each column by its position, as headings can be missing or repeated. */
    ImportOptions options() {
        return options(columns.stream()
                .map(choice -> new ColumnMapping("#" + choice.column.position(), choice.field))
                .toList());
    }

    /** Names each column by its heading, as the next file may have them in another order. */
    ImportOptions asMapping() {
        return options(columns.stream()
                .filter(choice -> !choice.column.header().isEmpty())
                .map(choice -> new ColumnMapping(choice.column.header(), choice.field))
                .toList());
    }

    /** Takes over all but the columns, which follow from reading the file with the mapping. */
    void adopt(ImportOptions saved) {
        forgetColumns();
        dateOrder = saved.dateOrder();
        decimalMark = saved.decimalMark();
        salaryPer = saved.salaryPer();
        payGroup = saved.payGroup();
        sheet = saved.sheet();
        encoding = saved.encoding();
    }

    public List<SelectItem> getEncodings() {
        return Inputs.options(
                "imports.encoding.",
                Stream.concat(Stream.of("UTF-8", "UTF-16"), ImportOptions.CODE_PAGES.stream())
                        .toList());
    }

    private ImportOptions options(List<ColumnMapping> map) {
        return new ImportOptions(
                map,
                dateOrder,
                decimalMark,
                salaryPer,
                Inputs.orNull(payGroup),
                effective,
                skipInvalid,
                Inputs.orNull(sheet),
                Inputs.orNull(encoding));
    }

    void forgetColumns() {
        columns = List.of();
    }

    void follow(ImportPreview preview) {
        if (columns.isEmpty()) {
            columns = preview.columns().stream().map(ColumnChoice::new).toList();
        }
    }

    public List<SelectItem> getDateOrders() {
        return Inputs.options("imports.dateOrder.", List.of(DateOrder.values()));
    }

    public List<SelectItem> getDecimalMarks() {
        return Inputs.options("imports.decimalMark.", List.of(DecimalMark.values()));
    }

    public List<SelectItem> getPeriods() {
        return Inputs.options("people.choice.", List.of(SalaryPer.values()));
    }

    public List<ColumnChoice> getColumns() {
        return columns;
    }

    public @Nullable DateOrder getDateOrder() {
        return dateOrder;
    }

    public void setDateOrder(@Nullable DateOrder dateOrder) {
        this.dateOrder = dateOrder;
    }

    public @Nullable DecimalMark getDecimalMark() {
        return decimalMark;
    }

    public void setDecimalMark(@Nullable DecimalMark decimalMark) {
        this.decimalMark = decimalMark;
    }

    public @Nullable SalaryPer getSalaryPer() {
        return salaryPer;
    }

    public void setSalaryPer(@Nullable SalaryPer salaryPer) {
        this.salaryPer = salaryPer;
    }

    public @Nullable String getPayGroup() {
        return payGroup;
    }

    public void setPayGroup(@Nullable String payGroup) {
        this.payGroup = payGroup;
    }

    public @Nullable LocalDate getEffective() {
        return effective;
    }

    public void setEffective(@Nullable LocalDate effective) {
        this.effective = effective;
    }

    public @Nullable String getSheet() {
        return sheet;
    }

    public void setSheet(@Nullable String sheet) {
        this.sheet = sheet;
    }

    public @Nullable String getEncoding() {
        return encoding;
    }

    public void setEncoding(@Nullable String encoding) {
        this.encoding = encoding;
    }

    public boolean isSkipInvalid() {
        return skipInvalid;
    }

    public void setSkipInvalid(boolean skipInvalid) {
        this.skipInvalid = skipInvalid;
    }
}

package dev.muster.common.imports;

import dev.muster.common.people.SalaryPer;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a roster. Whatever is null is taken from the file, and asked for if the file does not settle it.
 *
 * @param payGroup for everyone whose row names none
 * @param effective the date of changes to people who are on the register already; today unless given
 * @param skipInvalid whether rows with errors are left out, instead of stopping the whole import
 */
public record ImportOptions(
        List<ColumnMapping> map,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable SalaryPer salaryPer,
        @Nullable String payGroup,
        @Nullable LocalDate effective,
        boolean skipInvalid,
        @Nullable String sheet,
        @Nullable String encoding)
        implements Serializable {

    /** Those that are detected. The first is by far the most common, and wins a tie. */
    public static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "x-MacRoman",
            "IBM850");

    public static final ImportOptions NONE =
            new ImportOptions(List.of(), null, null, null, null, null, false, null, null);

    public ImportOptions {
        map = List.copyOf(map);
    }

    /**
     * Adds what a saved mapping says and these options do not. The date and the skipping of rows are chosen each time.
     */
    public ImportOptions over(ImportOptions saved) {
        return new ImportOptions(
                Stream.concat(saved.map.stream(), map.stream()).toList(),
                dateOrder != null ? dateOrder : saved.dateOrder,
                decimalMark != null ? decimalMark : saved.decimalMark,
                salaryPer != null ? salaryPer : saved.salaryPer,
                payGroup != null ? payGroup : saved.payGroup,
                effective,
                skipInvalid,
                sheet != null ? sheet : saved.sheet,
                encoding != null ? encoding : saved.encoding);
    }
}

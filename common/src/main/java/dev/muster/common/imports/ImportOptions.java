package dev.muster.common.imports;

import dev.muster.common.people.SalaryPer;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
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

    public static final ImportOptions NONE =
            new ImportOptions(List.of(), null, null, null, null, null, false, null, null);

    public ImportOptions {
        map = List.copyOf(map);
    }
}

package dev.muster.web.imports;

import dev.muster.common.imports.ColumnMapping;
import dev.muster.common.imports.DateOrder;
import dev.muster.common.imports.DecimalMark;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.people.SalaryPer;
import dev.muster.ejb.imports.SavedMappings;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

public class ImportParameters {
    @QueryParam("map")
    private List<String> map;

    @QueryParam("dateOrder")
    private @Nullable DateOrder dateOrder;

    @QueryParam("decimalMark")
    private @Nullable DecimalMark decimalMark;

    @QueryParam("salaryPer")
    private @Nullable SalaryPer salaryPer;

    @QueryParam("payGroup")
    private @Nullable String payGroup;

    @QueryParam("effective")
    private @Nullable LocalDate effective;

    @QueryParam("skipInvalid")
    private boolean skipInvalid;

    @QueryParam("sheet")
    private @Nullable String sheet;

    @QueryParam("encoding")
    private @Nullable String encoding;

    @QueryParam("mapping")
    private @Nullable String mapping;

    ImportOptions options(SavedMappings saved) {
        return mapping == null ? given() : given().over(saved.get(mapping).options());
    }

    private ImportOptions given() {
        return new ImportOptions(
                map.stream().filter(Objects::nonNull).map(ColumnMapping::parse).toList(),
                dateOrder,
                decimalMark,
                salaryPer,
                payGroup,
                effective,
                skipInvalid,
                sheet,
                encoding);
    }
}

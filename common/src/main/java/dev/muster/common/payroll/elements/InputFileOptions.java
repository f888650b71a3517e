package dev.muster.common.payroll.elements;

import dev.muster.common.imports.DateOrder;
import dev.muster.common.imports.DecimalMark;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * @param date for rows that have none
 * @param opening whether the file holds opening balances
 */
public record InputFileOptions(
        @Nullable LocalDate date, boolean opening, @Nullable DateOrder dateOrder, @Nullable DecimalMark decimalMark)
        implements Serializable {}

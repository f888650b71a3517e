package dev.muster.ejb.imports.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's cell the value that its user saw. */
final class WorkbookCells {
    /** A spreadsheet keeps 15 digits. Any beyond are the residue of binary fractions, as in 1131.4000000000001. */
    private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|[_*].|(?i)general");
    private static final Pattern PADDED = Pattern.compile("0[0\\\\ -]*0");
    private static final int LARGEST_EXPONENT = 30;

    private final Map<String, Boolean> showsDate = new HashMap<>();
    private final LocalDate epoch;

    WorkbookCells(LocalDate epoch) {
        this.epoch = epoch;
    }

    Cell of(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, requireNonNullElse(cell.getDataFormatString(), ""));
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return Cell.of("#UNCALCULATED!");
        }
        return Cell.of(
                cell.getValue() != null ? cell.getValue().toString() : requireNonNullElse(cell.getRawValue(), ""));
    }

    private Cell number(BigDecimal stored, String format) {
        if (Math.abs((long) stored.precision() - stored.scale()) > LARGEST_EXPONENT) {
            return Cell.of("#NUM!");
        }
        boolean date = showsDate.computeIfAbsent(
                format, any -> LITERALS.matcher(format).replaceAll("").matches("(?i).*[dy].*"));
        Optional<LocalDate> day = date ? Cell.serialDay(stored, epoch) : Optional.empty();
        if (day.isPresent()) {
            return Cell.of(day.get().toString());
        }
        BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
        String digits = number.toPlainString();
        if (number.scale() <= 0
                && number.signum() >= 0
                && PADDED.matcher(format).matches()) {
            // The leading zeros of a number such as 00123 are only in its format.
            return new Cell(
                    "0".repeat(Math.max(0, format.replaceAll("[^0]", "").length() - digits.length())) + digits, true);
        }
        return new Cell(digits, true);
    }
}

package dev.muster.launcher.client;

import dev.muster.launcher.console.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a period's first day, for which a month will do. */
final class PeriodStart implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
        try {
            return text.matches("\\d{4}-\\d{2}") ? YearMonth.parse(text).atDay(1) : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(Texts.of("payroll.period", text));
        }
    }
}

package dev.muster.common.payroll;

import dev.muster.common.text.Messages;
import dev.muster.common.text.Sentence;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/**
 * @param period the first day of the period that the line pays for
 * @param working the inputs and arithmetic behind the amount
 */
public record PayLine(String element, LineKind kind, BigDecimal amount, LocalDate period, List<Sentence> working)
        implements Serializable {
    public static final String SALARY = "SALARY";

    public String label(Locale locale) {
        return Messages.text(locale, "element." + element);
    }
}

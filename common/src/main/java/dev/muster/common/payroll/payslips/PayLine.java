package dev.muster.common.payroll.payslips;

import dev.muster.common.text.Messages;
import dev.muster.common.text.Sentence;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * @param name the employer's name for the element; null for a built-in one, whose name is translated
 * @param amount a deduction is positive, and a refund negative
 * @param period the first day of the period that the line pays for
 * @param working the inputs and arithmetic behind the amount
 */
public record PayLine(
        String element,
        @Nullable String name,
        LineKind kind,
        Source source,
        BigDecimal amount,
        LocalDate period,
        List<Sentence> working)
        implements Serializable {
    public static final String SALARY = "SALARY";
    public static final String HOURS = "HOURS";
    public static final String UNPAID_LEAVE = "UNPAID_LEAVE";
    public static final String DEBT_CARRIED = "DEBT_CARRIED";
    public static final String DEBT_RECOVERED = "DEBT_RECOVERED";

    public enum Source {
        /** What the period comes to. */
        PERIOD,
        /** What a period comes to now, less what has been paid for it. */
        BACK_PAY,
        ONE_OFF,
        /** Takes back what is over an element's yearly cap. */
        YEARLY_CAP,
        /** Follows from the payslip's other lines, as a tax does. */
        DERIVED
    }

    public static String label(String element, @Nullable String name, Locale locale) {
        return name != null ? name : Messages.text(locale, "element." + element);
    }

    public String label(Locale locale) {
        return label(element, name, locale);
    }

    public PayLine restated(Source as, BigDecimal newAmount, List<Sentence> newWorking) {
        return new PayLine(element, name, kind, as, newAmount, period, List.copyOf(newWorking));
    }
}

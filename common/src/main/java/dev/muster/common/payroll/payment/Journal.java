package dev.muster.common.payroll.payment;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's bookings. Debits and credits balance within each department. */
public record Journal(String currency, LocalDate date, List<Line> lines) implements Serializable {
    public record Line(String account, @Nullable String department, BigDecimal debit, BigDecimal credit)
            implements Serializable {}
}

package dev.muster.ejb.payroll.payment;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.payment.Journal;
import dev.muster.common.payroll.payment.LedgerAccount;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.Payslip;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Sums payslips by ledger account and department. Each line is booked on both sides, so the whole balances. */
final class Bookings {
    private record Place(String department, String account, boolean debit) {}

    private final SortedMap<Place, BigDecimal> sums = new TreeMap<>(Comparator.comparing(Place::department)
            .thenComparing(place -> !place.debit())
            .thenComparing(Place::account));
    private final UnaryOperator<String> accountOf;

    /** @param accountOf gives the account for a {@link LedgerAccount#key} */
    Bookings(UnaryOperator<String> accountOf) {
        this.accountOf = accountOf;
    }

    void add(Payslip payslip) {
        for (PayLine line : payslip.lines()) {
            book(
                    payslip,
                    line.element().startsWith("DEBT_") ? "DEBT" : line.element(),
                    line.kind() != LineKind.DEDUCTION,
                    line.amount());
            if (line.kind() == LineKind.EMPLOYER_COST) {
                book(payslip, line.element() + "_PAYABLE", false, line.amount());
            }
        }
        book(payslip, "NET_PAY", false, payslip.net());
    }

    /** A negative sum goes on the other side. */
    List<Journal.Line> lines() {
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue().signum() != 0)
                .map(sum -> {
                    Place place = sum.getKey();
                    BigDecimal size = sum.getValue().abs();
                    BigDecimal zero = BigDecimal.valueOf(0, size.scale());
                    boolean debit = place.debit() == (sum.getValue().signum() > 0);
                    return new Journal.Line(
                            place.account(),
                            place.department().isEmpty() ? null : place.department(),
                            debit ? size : zero,
                            debit ? zero : size);
                })
                .toList();
    }

    private void book(Payslip payslip, String key, boolean debit, BigDecimal amount) {
        sums.merge(
                new Place(requireNonNullElse(payslip.department(), ""), accountOf.apply(key), debit),
                amount,
                BigDecimal::add);
    }
}

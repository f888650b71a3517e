package dev.muster.ejb.payroll.payment;

import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.payroll.payslips.Payslip;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** One person's net pay, on its way to their account. */
record Transfer(String employee, String name, BankAccount account, BigDecimal amount) {
    /** Nothing is sent to someone who is owed nothing. */
    static List<Transfer> of(Stream<Payslip> payslips) {
        return payslips.filter(payslip -> payslip.net().signum() > 0)
                .map(payslip -> new Transfer(payslip.employee(), payslip.name(), payslip.account(), payslip.net()))
                .toList();
    }

    static BigDecimal total(List<Transfer> transfers) {
        return transfers.stream().map(Transfer::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether the format has room for this account and amount. */
    boolean fits(BankFormat format) {
        return switch (format) {
            case SEPA, SEPA_03 -> account.iban() != null && amount.precision() <= 11;
            case NACHA ->
                account.routingNumber() != null && account.accountNumber() != null && amount.precision() <= 10;
            case CSV -> true;
        };
    }
}

package dev.muster.ejb.payroll.payment;

import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.payroll.payslips.Payslip;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One person's net pay, on its way to their account. */
record Transfer(String employee, String name, BankAccount account, BigDecimal amount) {
    /** How their IBANs begin. Other countries have IBANs too, and one of those can have the whole file sent back. */
    private static final Set<String> SEPA_COUNTRIES = Set.of(
            ("AD AL AT BE BG CH CY CZ DE DK EE ES FI FR GB GI GR HR HU IE IS IT LI LT LU LV MC MD ME MK MT NL NO PL "
                            + "PT RO RS SE SI SK SM VA")
                    .split(" ", -1));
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
            case SEPA, SEPA_03 ->
                account.iban() != null
                        && SEPA_COUNTRIES.contains(account.iban().substring(0, 2))
                        && amount.precision() <= 11;
            case NACHA ->
                account.routingNumber() != null && account.accountNumber() != null && amount.precision() <= 10;
            case CSV -> true;
        };
    }
}

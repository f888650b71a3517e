package dev.muster.ejb.payroll.payment;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An ACH file with one batch of PPD credits and no offsetting debit. Every record has 94 characters. */
record NachaFile(PayRunView run, Payer payer, List<Transfer> transfers) {
    private static final int RECORDS_A_BLOCK = 10;
    private static final String CREDITS_ONLY = "220";

    void write(OutputStream out) {
        // A batch's total has twelve digits.
        if (Transfer.total(transfers).precision() > 12 || transfers.size() > 999_999) {
            throw Refusal.conflict("payroll.tooLargeForBank");
        }
        List<String> records = new ArrayList<>(List.of(fileHeader(), batchHeader()));
        IntStream.range(0, transfers.size()).forEach(i -> records.add(entry(transfers.get(i), i + 1)));
        long hash = transfers.stream()
                        .mapToLong(transfer ->
                                Long.parseLong(bankOf(transfer.account().routingNumber())))
                        .sum()
                % 10_000_000_000L;
        String totals = digits(hash, 10) + digits(0, 12) + digits(cents(Transfer.total(transfers)), 12);
        records.add(
                "8" + CREDITS_ONLY + digits(transfers.size(), 6) + totals + companyId() + " ".repeat(25) + batchId());
        records.add("9" + digits(1, 6) + digits(records.size() / RECORDS_A_BLOCK + 1, 6) + digits(transfers.size(), 8)
                + totals + " ".repeat(39));
        while (records.size() % RECORDS_A_BLOCK != 0) {
            records.add("9".repeat(94));
        }
        try {
            out.write((String.join("\n", records) + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The modifier tells apart the files that are made in one minute. */
    private String fileHeader() {
        String made = DateTimeFormatter.ofPattern("uuMMddHHmm", Locale.ROOT)
                .format(requireNonNull(run.finalisedAt()).atZone(ZoneOffset.UTC));
        char modifier = (char) ('A' + run.id() % 26);
        return "101 " + payer.routingNumber() + String.format(Locale.ROOT, "%10s", payer.companyId()) + made + modifier
                + "094101" + " ".repeat(23) + text(payer.name(), 23) + digits(run.id(), 8);
    }

    private String batchHeader() {
        return "5" + CREDITS_ONLY + text(payer.name(), 16) + " ".repeat(20) + companyId() + "PPD" + text("PAYROLL", 10)
                + " ".repeat(6)
                + DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).format(run.payDate()) + "   1" + batchId();
    }

    private String entry(Transfer transfer, int serial) {
        BankAccount account = transfer.account();
        return (account.savings() ? "632" : "622") + account.routingNumber()
                + text(requireNonNull(account.accountNumber()), 17) + digits(cents(transfer.amount()), 10)
                + text(transfer.employee(), 15) + text(transfer.name(), 22) + "  0" + bankOf(payer.routingNumber())
                + digits(serial, 7);
    }

    private String batchId() {
        return bankOf(payer.routingNumber()) + digits(1, 7);
    }

    private String companyId() {
        return text(requireNonNull(payer.companyId()), 10);
    }

    /** A routing number without its check digit. */
    private static String bankOf(@Nullable String routingNumber) {
        return requireNonNull(routingNumber).substring(0, 8);
    }

    private static long cents(BigDecimal amount) {
        return amount.movePointRight(2).longValueExact();
    }

    private static String digits(long number, int width) {
        return String.format(Locale.ROOT, "%0" + width + "d", number);
    }

    private static String text(String text, int width) {
        return String.format(
                Locale.ROOT, "%-" + width + "s", BankText.of(text, width).toUpperCase(Locale.ROOT));
    }
}

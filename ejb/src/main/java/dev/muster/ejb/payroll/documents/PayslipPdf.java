package dev.muster.ejb.payroll.documents;

import static java.util.Objects.requireNonNullElse;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.text.Messages;
import dev.muster.common.text.Spelling;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

record PayslipPdf(Payslip payslip, String company, Locale locale) {
    byte[] bytes() {
        var out = new ByteArrayOutputStream();
        try (var document =
                new Document(payslip.currency().equals("USD") ? PageSize.LETTER : PageSize.A4, 54, 54, 54, 54)) {
            PdfWriter.getInstance(document, out);
            document.addTitle(text("title") + " " + payslip.payDate() + " " + payslip.name());
            document.open();
            document.add(heading());
            document.add(facts());
            lines(LineKind.EARNING).ifPresent(document::add);
            lines(LineKind.DEDUCTION).ifPresent(document::add);
            document.add(net());
            lines(LineKind.EMPLOYER_COST).ifPresent(document::add);
            document.add(yearToDate());
        }
        return out.toByteArray();
    }

    private PdfPTable heading() {
        PdfPTable table = PdfCells.table(3, 2);
        table.addCell(PdfCells.plain(company, PdfCells.TITLE));
        table.addCell(PdfCells.right(PdfCells.plain(text(payslip.finalised() ? "title" : "draft"), PdfCells.FIGURE)));
        return table;
    }

    private PdfPTable facts() {
        PdfPTable table = PdfCells.table(4, 3, 3);
        String period = payslip.periodStart().equals(payslip.periodEnd())
                ? day(payslip.payDate())
                : day(payslip.periodStart()) + " – " + day(payslip.periodEnd());
        String account = payslip.account().ending();
        addFacts(
                table,
                List.of("name", "number", "department"),
                List.of(payslip.name(), payslip.employee(), requireNonNullElse(payslip.department(), "–")));
        addFacts(
                table,
                List.of("period", "payDate", "account"),
                List.of(period, day(payslip.payDate()), account.isEmpty() ? "–" : "•••• " + account));
        return table;
    }

    private void addFacts(PdfPTable table, List<String> keys, List<String> values) {
        keys.stream().map(key -> PdfCells.plain(text(key), PdfCells.NOTE)).forEach(cell -> {
            cell.setPaddingTop(8);
            table.addCell(cell);
        });
        values.forEach(value -> table.addCell(PdfCells.plain(value, PdfCells.STRONG)));
    }

    private Optional<PdfPTable> lines(LineKind kind) {
        List<PayLine> lines = payslip.linesOf(kind);
        PdfPTable table = titled(text(kind.name()));
        for (PayLine line : lines) {
            row(
                    table,
                    line.source() == PayLine.Source.BACK_PAY
                            ? Messages.text(locale, "payslip.backPay", line.label(locale), day(line.period()))
                            : line.label(locale),
                    line.amount());
        }
        table.addCell(PdfCells.ruled(text(kind == LineKind.EARNING ? "gross" : "total"), PdfCells.STRONG));
        table.addCell(PdfCells.right(PdfCells.ruled(money(PayTotals.sum(lines, kind)), PdfCells.STRONG)));
        return lines.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    private PdfPTable net() {
        PdfPTable table = PdfCells.table(1, 1);
        table.addCell(PdfCells.tinted(text("net"), PdfCells.STRONG));
        table.addCell(PdfCells.right(PdfCells.tinted(money(payslip.net()), PdfCells.FIGURE)));
        if (payslip.debt().signum() != 0) {
            row(table, text("debt"), payslip.debt());
        }
        return table;
    }

    private PdfPTable yearToDate() {
        PdfPTable table = titled(text("yearToDate"));
        PayTotals year = payslip.ytd();
        row(table, text("gross"), year.gross());
        row(table, text("taxablePay"), year.taxablePay());
        year.elements().forEach(total -> row(table, total.label(locale), total.amount()));
        row(table, text("net"), year.net());
        return table;
    }

    private static PdfPTable titled(String title) {
        PdfPTable table = PdfCells.table(3, 1);
        table.addCell(PdfCells.ruled(title, PdfCells.HEADING));
        table.addCell(PdfCells.ruled("", PdfCells.HEADING));
        table.setHeaderRows(1);
        return table;
    }

    private void row(PdfPTable table, String label, BigDecimal amount) {
        table.addCell(PdfCells.ruled(label, PdfCells.TEXT));
        table.addCell(PdfCells.right(PdfCells.ruled(money(amount), PdfCells.TEXT)));
    }

    /** The font lacks the narrow space by which French groups digits, and the signs of some currencies. */
    private String money(BigDecimal amount) {
        String written = Spelling.money(amount, payslip.currency(), locale).replace('\u202F', '\u00A0');
        return written.chars().allMatch(sign -> sign < 256 || sign == '€')
                ? written
                : Spelling.amount(amount, locale).replace('\u202F', '\u00A0') + " " + payslip.currency();
    }

    private String day(LocalDate day) {
        return Spelling.day(day, locale);
    }

    private String text(String key) {
        return Messages.text(locale, "payslip." + key);
    }
}

package dev.muster.ejb.payroll.documents;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The look of a payslip. Its font is embedded, and has the Latin, Greek and Cyrillic scripts. */
final class PdfCells {
    private static final BaseFont REGULAR = load("Regular");
    private static final BaseFont BOLD = load("Bold");
    private static final Color INK = new Color(0x191e2c);
    private static final Color GREY = new Color(0x5c657a);
    private static final Color ACCENT = new Color(0x3f51d9);
    private static final Color RULE = new Color(0xe3e6ee);
    private static final Color TINT = new Color(0xeceefd);

    static final Font TITLE = new Font(BOLD, 18, Font.NORMAL, INK);
    static final Font FIGURE = new Font(BOLD, 16, Font.NORMAL, ACCENT);
    static final Font HEADING = new Font(BOLD, 10, Font.NORMAL, ACCENT);
    static final Font STRONG = new Font(BOLD, 10, Font.NORMAL, INK);
    static final Font TEXT = new Font(REGULAR, 10, Font.NORMAL, INK);
    static final Font NOTE = new Font(REGULAR, 8.5f, Font.NORMAL, GREY);

    private PdfCells() {}

    static PdfPTable table(float... widths) {
        var table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingAfter(16);
        return table;
    }

    static PdfPCell plain(String text, Font font) {
        var cell = new PdfPCell(new Phrase(text, font));
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setPaddingBottom(4);
        cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
        return cell;
    }

    static PdfPCell ruled(String text, Font font) {
        PdfPCell cell = plain(text, font);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(font.equals(HEADING) ? ACCENT : RULE);
        cell.setPaddingTop(1);
        cell.setPaddingBottom(5);
        return cell;
    }

    static PdfPCell tinted(String text, Font font) {
        PdfPCell cell = plain(text, font);
        cell.setBackgroundColor(TINT);
        cell.setPadding(12);
        cell.setUseAscender(true);
        cell.setVerticalAlignment(Element.ALIGN_MIDDLE);
        return cell;
    }

    static PdfPCell right(PdfPCell cell) {
        cell.setHorizontalAlignment(Element.ALIGN_RIGHT);
        return cell;
    }

    private static BaseFont load(String weight) {
        String name = "liberation/LiberationSans-" + weight + ".ttf";
        try (InputStream file = requireNonNull(PdfCells.class.getClassLoader().getResourceAsStream(name), name)) {
            return BaseFont.createFont(
                    name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.CACHED, file.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

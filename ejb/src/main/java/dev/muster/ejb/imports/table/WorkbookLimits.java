package dev.muster.ejb.imports.table;

import dev.muster.common.problem.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Unpacks a workbook once without keeping any of it, so that no later reading can run out of memory. */
final class WorkbookLimits {
    static final int MAX_UNPACKED_MEGABYTES = 1000;
    /** Everything but the sheets is held in memory. */
    private static final int MAX_HELD_MEGABYTES = 100;

    private static final int MAX_ROW_BYTES = 4 << 20;
    private static final int MAX_PARTS = 10_000;

    private final byte[] buffer = new byte[1 << 16];
    /** The last eight bytes read. */
    private long window;

    private long sinceRow;
    private boolean inRows;

    private WorkbookLimits() {}

    /** @throws Refusal if the archive is no workbook, or is past a limit */
    static void check(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("content.xml") != null) {
                throw Table.unreadable("imports.openDocument");
            }
            if (zip.getEntry("[Content_Types].xml") == null || zip.stream().noneMatch(WorkbookLimits::isSheet)) {
                throw Table.unreadable("imports.otherArchive");
            }
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(part ->
                            part.getName().endsWith(".xml") || part.getName().endsWith(".rels"))
                    .toList();
            require(zip.size() <= MAX_PARTS
                    && megabytes(parts.stream()) <= MAX_UNPACKED_MEGABYTES
                    && megabytes(parts.stream().filter(part -> !isSheet(part))) <= MAX_HELD_MEGABYTES);
            for (ZipEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    new WorkbookLimits().walk(in, part);
                }
            }
        } catch (ZipException | EOFException e) {
            throw Table.unreadable("imports.damagedWorkbook");
        }
    }

    private void walk(InputStream in, ZipEntry part) throws IOException {
        long size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            // The sizes that were added up are only what the archive claims.
            require(size <= part.getSize());
            for (int i = 0; i < count; i++) {
                look(buffer[i]);
            }
            sinceRow += count;
            require(!inRows || sinceRow <= MAX_ROW_BYTES);
        }
    }

    private void look(byte next) {
        window = (window << 8) | (next & 0xFF);
        if (next == '>' && endsWith("row>")) {
            sinceRow = 0;
        } else if (next == '>' && endsWith("eetData>")) {
            inRows = !inRows;
        } else if (next >= 'A' && (window >>> 40) == (' ' << 16 | 'r' << 8 | '=') && isFourLetters()) {
            // The reader would make room for every column up to this cell's.
            throw Table.tooManyColumns();
        }
    }

    private boolean endsWith(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (byteBack(i) != text.charAt(text.length() - 1 - i)) {
                return false;
            }
        }
        return true;
    }

    private boolean isFourLetters() {
        return IntStream.range(0, 4).allMatch(i -> Character.isLetter(byteBack(i)));
    }

    private int byteBack(int distance) {
        return (int) (window >>> (8 * distance)) & 0xFF;
    }

    private static boolean isSheet(ZipEntry part) {
        return part.getName().matches("(?i)/?xl/worksheets/[^/]+\\.xml");
    }

    private static double megabytes(Stream<? extends ZipEntry> parts) {
        return parts.mapToDouble(ZipEntry::getSize).sum() / (1 << 20);
    }

    private static void require(boolean withinLimit) {
        if (!withinLimit) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE, "imports.unpacksTooLarge", MAX_UNPACKED_MEGABYTES, MAX_HELD_MEGABYTES);
        }
    }
}

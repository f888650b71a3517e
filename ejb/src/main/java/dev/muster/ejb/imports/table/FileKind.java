package dev.muster.ejb.imports.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a file is, by its first bytes. */
enum FileKind {
    TEXT,
    ZIP,
    OLD_WORKBOOK,
    PDF,
    MARKUP;

    private static final Pattern TAG =
            Pattern.compile("(?is)(\u00EF\u00BB\u00BF)?\\s*<(\\?xml|!doctype|html|table|meta).*");

    static FileKind of(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("PK\3\4")) {
            return ZIP;
        } else if (start.startsWith("\u00D0\u00CF\21\u00E0")) {
            return OLD_WORKBOOK;
        } else if (start.startsWith("%PDF-")) {
            return PDF;
        }
        return TAG.matcher(start).matches() ? MARKUP : TEXT;
    }
}

package dev.muster.ejb.imports.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.problem.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file with the encoding in which all of it can be read. */
record TextFile(Path file, Charset charset) {

    static TextFile of(Path file, @Nullable String encoding) throws IOException {
        var text = new TextFile(file, encoding == null ? UTF_8 : named(encoding));
        if (!text.decodes()) {
            throw Refusal.invalid(
                    "encoding", "imports.notEncoded", text.charset().name());
        }
        return text;
    }

    /** Starts after the byte-order mark. */
    BufferedReader open() throws IOException {
        BufferedReader reader = Files.newBufferedReader(file, charset);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    String firstLine(int longest) throws IOException {
        try (BufferedReader reader = open()) {
            char[] start = new char[longest];
            return new String(start, 0, Math.max(0, reader.read(start)))
                    .lines()
                    .findFirst()
                    .orElse("");
        }
    }

    private boolean decodes() throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file, charset)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("encoding", "imports.unknownEncoding", encoding);
        }
    }
}

package dev.muster.ejb.imports.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file with the encoding in which all of it can be read.
 *
 * @param warnings what had to be assumed about the encoding
 */
record TextFile(Path file, Charset charset, List<Problem> warnings) {
    private static final List<String> UNICODE = List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8");

    /** @param encoding null to go by the content */
    static TextFile of(Path file, @Nullable String encoding) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(4096);
        }
        Optional<Charset> marked = UNICODE.stream()
                .map(Charset::forName)
                .filter(charset -> isMarked(start, charset))
                .findFirst();
        Optional<Charset> given = Optional.ofNullable(encoding).map(TextFile::named);
        Optional<Charset> known = marked.or(() -> given.filter(charset -> !charset.equals(StandardCharsets.UTF_16)))
                .or(() -> unmarkedUtf16(start))
                .or(() -> given);
        var text = new TextFile(file, known.orElse(UTF_8), List.of());
        if (new String(start, text.charset).indexOf('\0') >= 0) {
            throw Table.unreadable("imports.notText");
        }
        if (text.decodes()) {
            return text;
        }
        if (known.isPresent()) {
            throw Refusal.invalid(
                    "encoding", "imports.notEncoded", text.charset().name());
        }
        return CodePages.guess(file);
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

    boolean decodes() throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file, charset)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static boolean isMarked(byte[] start, Charset charset) {
        byte[] mark = "\uFEFF".getBytes(charset);
        return start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length);
    }

    /** Digits and separators leave every other byte zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] start) {
        long even = IntStream.range(0, start.length)
                .filter(i -> i % 2 == 0 && start[i] == 0)
                .count();
        long odd = IntStream.range(0, start.length)
                .filter(i -> i % 2 == 1 && start[i] == 0)
                .count();
        return Math.abs(even - odd) * 10 <= start.length
                ? Optional.empty()
                : Optional.of(even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding.strip());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("encoding", "imports.unknownEncoding", encoding);
        }
    }
}

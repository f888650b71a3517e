package dev.muster.ejb.imports;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.imports.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on this node's disk for as long as it is being read. Only this user of the machine can open it. */
record ScratchFile(Path path) implements AutoCloseable {
    private static final long MAX_BYTES = (long) Table.MAX_MEGABYTES << 20;

    static ScratchFile create() {
        try {
            return new ScratchFile(Files.createTempFile("muster-roster", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @throws Refusal as soon as the content is past the limit */
    void fill(InputStream content) {
        try (OutputStream out = Files.newOutputStream(path)) {
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                size += count;
                requireWithinLimit(size);
                out.write(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "imports.tooLarge", Table.MAX_MEGABYTES);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

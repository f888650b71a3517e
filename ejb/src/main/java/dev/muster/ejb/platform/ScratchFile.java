package dev.muster.ejb.platform;

import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on this node's disk for as long as it is being read. Only this user of the machine can open it. */
public record ScratchFile(Path path) implements AutoCloseable {
    /** The most that any request may send. */
    public static final int MAX_MEGABYTES = 100;

    public static ScratchFile create() {
        try {
            return new ScratchFile(Files.createTempFile(Disk.scratch(), "muster", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @throws Refusal as soon as the content is past the limit */
    public void fill(InputStream content) {
        fill(content, MAX_MEGABYTES);
    }

    public void fill(InputStream content, int megabytes) {
        try (OutputStream out = Files.newOutputStream(path)) {
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                size += count;
                requireWithin(megabytes, size);
                Disk.requireSpace();
                out.write(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void requireWithinLimit(long size) {
        requireWithin(MAX_MEGABYTES, size);
    }

    private static void requireWithin(int megabytes, long size) {
        if (size > (long) megabytes << 20) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "imports.tooLarge", megabytes);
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

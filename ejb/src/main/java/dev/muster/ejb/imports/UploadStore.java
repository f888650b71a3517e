package dev.muster.ejb.imports;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.ScratchFile;
import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Uploaded files. They are kept in the database, so that any node can work on them, and for a day at most. */
@ApplicationScoped
class UploadStore implements PersonalData {
    private static final int PART_BYTES = 1 << 20;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    String save(Path file, String owner) {
        String id = UUID.randomUUID().toString();
        sql.update("INSERT INTO upload (id, owner, uploaded_at) VALUES (?, ?, ?)", id, owner, clock.instant());
        try (InputStream in = Files.newInputStream(file)) {
            int ordinal = 0;
            for (byte[] part = in.readNBytes(PART_BYTES); part.length > 0; part = in.readNBytes(PART_BYTES)) {
                sql.update("INSERT INTO upload_part (upload, ordinal, content) VALUES (?, ?, ?)", id, ordinal++, part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return id;
    }

    void requireOwn(String id, String owner) {
        if (id.length() > 36 || sql.number("SELECT COUNT(*) FROM upload WHERE id = ? AND owner = ?", id, owner) == 0) {
            throw Refusal.notFound("imports.uploadGone");
        }
    }

    /** Lends the upload to a reader as a file. */
    <T> T read(String id, Function<Path, T> reader) {
        try (ScratchFile file = ScratchFile.create()) {
            try (OutputStream out = Files.newOutputStream(file.path())) {
                for (int ordinal = 0; ; ordinal++) {
                    Optional<byte[]> part = sql.first(
                            "SELECT content FROM upload_part WHERE upload = ? AND ordinal = ?",
                            row -> row.getBytes(1),
                            id,
                            ordinal);
                    if (part.isEmpty()) {
                        break;
                    }
                    out.write(part.get());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // A file that was removed while it was being copied must not pass for a shorter one.
            if (sql.number("SELECT COUNT(*) FROM upload WHERE id = ?", id) == 0) {
                throw Refusal.notFound("imports.uploadGone");
            }
            return reader.apply(file.path());
        }
    }

    /** Any file may hold the person. */
    @Override
    public void erase(Erased person) {
        deleteOlderThan(Duration.ZERO);
    }

    void delete(String id) {
        sql.update("DELETE FROM upload WHERE id = ?", id);
        sql.update("DELETE FROM upload_part WHERE upload = ?", id);
    }

    void deleteOlderThan(Duration age) {
        sql.list(
                        sql.withoutLocks("SELECT id FROM upload WHERE uploaded_at <= ?"),
                        row -> row.getString(1),
                        clock.instant().minus(age))
                .forEach(this::delete);
    }
}

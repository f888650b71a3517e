package dev.muster.ejb.platform;

import dev.muster.common.problem.Refusal;
import java.nio.file.Path;

/** This node's own disk. */
public final class Disk {
    private static final long RESERVE_MEGABYTES = Long.getLong("muster.disk.reserve", 100);

    private Disk() {}

    /** For temporary files. The launcher keeps it inside the data folder, and empties it at every start. */
    public static Path scratch() {
        return Path.of(System.getProperty("muster.scratch", System.getProperty("java.io.tmpdir")));
    }

    /** Derby shuts down when it cannot write its log, so writing stops early enough for reading to go on. */
    public static void requireSpace() {
        if (scratch().toFile().getUsableSpace() >> 20 < RESERVE_MEGABYTES) {
            throw Refusal.of(Refusal.Kind.DISK_FULL, "general.diskFull");
        }
    }
}

package dev.muster.launcher.server;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.muster.launcher.console.Failure;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;

/** Everything that a server writes. The operating system holds its lock until the process ends, however it ends. */
public final class DataFolder {
    static final String DATABASE = "database";
    private static final String DEMO_MARK = "this-is-a-demo";

    private final Path path;
    private final boolean demo;

    @SuppressWarnings("UnusedVariable") // A lock that nothing refers to would be collected, and so released.
    private final FileLock lock;

    private DataFolder(Path path, boolean demo, FileLock lock) {
        this.path = path;
        this.demo = demo;
        this.lock = lock;
    }

    /**
     * Takes the folder, or for a demo the folder {@code demo} inside it, and creates it if need be.
     *
     * @throws Failure if it cannot be written, another server has it, or it holds the other kind of data
     */
    public static DataFolder lock(Path chosen, boolean demo) {
        Path path = (demo ? chosen.resolve("demo") : chosen).toAbsolutePath().normalize();
        try {
            createPrivate(path);
            requireKind(path, demo);
            var folder = new DataFolder(path, demo, acquire(path));
            createPrivate(folder.logs());
            createPrivate(folder.instanceRoot());
            return folder;
        } catch (FileAlreadyExistsException e) {
            throw Failure.of("data.not-a-folder", e.getFile());
        } catch (AccessDeniedException e) {
            throw Failure.of("data.forbidden", path);
        } catch (IOException e) {
            throw Failure.of("data.unusable", path, Failure.reason(e));
        }
    }

    static Path ofThisUser() {
        Path home = Path.of(System.getProperty("user.home"));
        if (System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("mac")) {
            return home.resolve("Library/Application Support/Muster");
        }
        String shared = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_DATA_HOME");
        return (shared == null || shared.isEmpty() ? home.resolve(".local/share") : Path.of(shared)).resolve("muster");
    }

    Path path() {
        return path;
    }

    boolean isDemo() {
        return demo;
    }

    Path logs() {
        return path.resolve("logs");
    }

    public Path instanceRoot() {
        return path.resolve("muster-runtime");
    }

    private static FileLock acquire(Path path) throws IOException {
        FileChannel file = FileChannel.open(path.resolve("muster.lock"), CREATE, WRITE);
        FileLock lock = file.tryLock();
        if (lock == null) {
            file.close();
            throw Failure.of("data.locked", path);
        }
        return lock;
    }

    private static void requireKind(Path path, boolean demo) throws IOException {
        boolean marked = Files.exists(path.resolve(DEMO_MARK));
        if (marked && !demo) {
            throw Failure.of("data.is-demo", path);
        }
        if (demo && !marked) {
            if (Files.exists(path.resolve(DATABASE))) {
                throw Failure.of("data.is-real", path);
            }
            Files.write(path.resolve(DEMO_MARK), new byte[0]);
        }
    }

    private static void createPrivate(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }
}

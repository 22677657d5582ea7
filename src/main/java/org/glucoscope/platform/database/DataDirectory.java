package org.glucoscope.platform.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The owner-only folder of the embedded database and its secrets. One process holds it at a time. */
public final class DataDirectory implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    public DataDirectory(Path given) throws IOException {
        path = Files.createDirectories(given).toRealPath();
        makePrivate(path);
        lock = FileChannel.open(path.resolve("instance.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new StartupRefusal(
                    "Another Glucoscope is using the data directory " + path + ".",
                    "Stop it, or set GLUCOSCOPE_DATA_DIR to another folder. Replicas share an external PostgreSQL instead.");
        }
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** The secret in a file of this name, which is made on first use. */
    public String secret(String name) throws IOException {
        Path file = path.resolve(name);
        if (!Files.exists(file)) {
            byte[] random = new byte[32];
            new SecureRandom().nextBytes(random);
            // A temporary file is readable by its owner only, and the move makes the secret appear whole or not at all.
            Path draft = Files.createTempFile(path, name, null);
            Files.writeString(
                    draft, HexFormat.of().formatHex(random), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** A copy often loses this, and PostgreSQL insists on it. */
    static void makePrivate(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }
}

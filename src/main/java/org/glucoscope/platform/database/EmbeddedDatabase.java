package org.glucoscope.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.glucoscope.platform.work.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL server in the data directory, on loopback and behind a password. It is started again if it dies. */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "postgres";
    static final String USE_EXTERNAL = "Or set SPRING_DATASOURCE_URL to use an external PostgreSQL.";

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String PASSWORD_FILE = "database.password";
    private static final Duration ORPHAN_PATIENCE = Duration.ofSeconds(30);

    private final Path cluster;
    private final Path binaries;
    private final String password;
    private final PostgresPrograms programs;
    private final ScheduledExecutorService watchdog =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("database-watchdog"));
    private final int port;

    public EmbeddedDatabase(DataDirectory directory) throws IOException {
        cluster = directory.resolve("postgres");
        binaries = directory.resolve("binaries");
        stopOrphan();
        programs = new PostgresPrograms(directory, PostgresBinaries.unpack(binaries), cluster);
        String version = programs.majorVersion();
        // The marker stands only from before the very first start until its end, when no data can be there yet.
        Path unfinished = directory.resolve("first-start.marker");
        if (Files.exists(unfinished) || isEmpty(cluster)) {
            Files.writeString(unfinished, "");
            FileSystemUtils.deleteRecursively(cluster);
            password = directory.secret(PASSWORD_FILE);
            programs.initialise(directory.resolve(PASSWORD_FILE));
        } else {
            requireUsable(version, directory.resolve(PASSWORD_FILE));
            password = directory.secret(PASSWORD_FILE);
            DataDirectory.makePrivate(cluster);
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        programs.start(port);
        Files.deleteIfExists(unfinished);
        Future<?> unused = watchdog.scheduleWithFixedDelay(this::restartIfDead, 2, 2, TimeUnit.SECONDS);
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    public String password() {
        return password;
    }

    @Override
    public synchronized void close() throws IOException {
        watchdog.shutdown();
        if (postmaster().isPresent()) {
            programs.stop();
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            return files.findAny().isEmpty();
        }
    }

    private void requireUsable(String version, Path passwordFile) throws IOException {
        for (Path needed : List.of(cluster.resolve("PG_VERSION"), passwordFile)) {
            if (!Files.exists(needed)) {
                throw new StartupRefusal(
                        "The data directory is incomplete: " + needed + " is missing.",
                        "Put it back, or restore a backup into a new data directory.");
            }
        }
        String stored = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!stored.equals(version)) {
            throw new StartupRefusal(
                    "The data in " + cluster + " are of PostgreSQL " + stored
                            + ", and this Glucoscope brings PostgreSQL " + version + ".",
                    "Download a backup with the Glucoscope that made them, and restore it into a new data directory.");
        }
    }

    private synchronized void restartIfDead() {
        try {
            if (!watchdog.isShutdown() && postmaster().isEmpty()) {
                LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
                Files.deleteIfExists(pidFile(cluster));
                programs.start(port);
            }
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded PostgreSQL could not be started again: {}", e.toString());
        }
    }

    /** PostgreSQL outlives a service that was killed. The instance lock shows that no other service is using it. */
    private void stopOrphan() throws IOException {
        postmaster().ifPresent(ProcessHandle::destroy);
        long deadline = System.nanoTime() + ORPHAN_PATIENCE.toNanos();
        for (Optional<ProcessHandle> orphan = postmaster(); orphan.isPresent(); orphan = postmaster()) {
            if (System.nanoTime() > deadline) {
                throw new StartupRefusal(
                        "The PostgreSQL of an earlier run, process "
                                + orphan.get().pid() + ", does not stop.",
                        "Close the clients that are connected to it.");
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        Files.deleteIfExists(pidFile(cluster));
    }

    /**
     * The server of this cluster. Process ids are reused, so its command line must name the folder in the pid file. That is another
     * folder if this one has been moved since, or copied; in a copy the process belongs to the original, and is left alone.
     */
    private Optional<ProcessHandle> postmaster() throws IOException {
        List<String> lines = pidLines(cluster);
        if (lines.size() < 2 || !lines.get(0).matches("\\d{1,18}")) {
            return Optional.empty();
        }
        Path startedIn = Path.of(lines.get(1));
        boolean copied = pidLines(startedIn).stream().limit(1).anyMatch(lines.get(0)::equals)
                && !Files.isSameFile(startedIn, cluster);
        return ProcessHandle.of(Long.parseLong(lines.get(0))).filter(process -> !copied && serves(process, startedIn));
    }

    private boolean serves(ProcessHandle process, Path folder) {
        // Windows shows no arguments, only the program, which lies in the same data directory.
        return process.info()
                .commandLine()
                .map(line -> line.contains(folder.toString()))
                .or(() ->
                        process.info().command().map(program -> Path.of(program).startsWith(binaries)))
                .orElse(false);
    }

    private static List<String> pidLines(Path folder) throws IOException {
        try {
            return new String(Files.readAllBytes(pidFile(folder)), UTF_8)
                    .lines()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }

    private static Path pidFile(Path folder) {
        return folder.resolve("postmaster.pid");
    }
}

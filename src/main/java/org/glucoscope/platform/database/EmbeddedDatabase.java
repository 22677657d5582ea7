package org.glucoscope.platform.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.glucoscope.platform.work.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * A PostgreSQL server in the data directory. The library that runs it is made for tests, so durability, the password
 * and the loopback address are all set here. It is started again if it dies.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "postgres";

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String PASSWORD_FILE = "database.password";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final DataDirectory directory;
    private final Path cluster;
    private final String password;
    private final ScheduledExecutorService watchdog =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("database-watchdog"));
    private final int port;
    private EmbeddedPostgres server;

    public EmbeddedDatabase(DataDirectory directory) throws IOException {
        this.directory = directory;
        cluster = directory.resolve("postgres");
        password = directory.secret(PASSWORD_FILE);
        stopOrphan();
        // The marker stands only from before the very first start until its end, when no data can be there yet.
        Path unfinished = directory.resolve("first-start.marker");
        if (Files.exists(unfinished)) {
            FileSystemUtils.deleteRecursively(cluster);
        } else if (!Files.exists(cluster)) {
            Files.createFile(unfinished);
        }
        server = start(0);
        port = server.getPort();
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
        server.close();
    }

    private EmbeddedPostgres start(int onPort) throws IOException {
        return EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(
                        Files.createDirectories(directory.resolve("binaries")).toFile())
                .setPort(onPort)
                .setPGStartupWait(PATIENCE)
                // These reach initdb as options.
                .setLocaleConfig("pwfile", directory.resolve(PASSWORD_FILE).toString())
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("max_connections", "100")
                .setServerConfig("logging_collector", "on")
                .setServerConfig("log_filename", "postgresql-%a.log")
                .setServerConfig("log_truncate_on_rotation", "on")
                .setServerConfig("log_error_verbosity", "terse")
                .setServerConfig("log_min_error_statement", "panic")
                .start();
    }

    private synchronized void restartIfDead() {
        try {
            if (!watchdog.isShutdown() && postmaster().isEmpty()) {
                LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
                server.close();
                Files.deleteIfExists(pidFile());
                server = start(port);
            }
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded PostgreSQL could not be started again.", e);
        }
    }

    /** PostgreSQL outlives a service that was killed. The instance lock shows that no other service is using it. */
    private void stopOrphan() throws IOException {
        Optional<ProcessHandle> orphan = postmaster();
        orphan.ifPresent(ProcessHandle::destroy);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (postmaster().isPresent()) {
            if (System.nanoTime() > deadline) {
                throw new StartupRefusal(
                        "The PostgreSQL of an earlier run does not stop.",
                        "Close the clients that are connected to it.");
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        Files.deleteIfExists(pidFile());
    }

    /** The process in the pid file, if its command line names this cluster. Process ids are reused. */
    private Optional<ProcessHandle> postmaster() throws IOException {
        String pid;
        try {
            pid = Files.readString(pidFile()).lines().findFirst().orElse("").strip();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        return pid.matches("\\d{1,18}")
                ? ProcessHandle.of(Long.parseLong(pid)).filter(this::servesCluster)
                : Optional.empty();
    }

    private boolean servesCluster(ProcessHandle process) {
        // Windows shows no arguments, only the program, which lies in the same data directory.
        return process.info()
                .commandLine()
                .map(line -> line.contains(cluster.toString()))
                .or(() -> process.info()
                        .command()
                        .map(program -> Path.of(program).startsWith(directory.resolve("binaries"))))
                .orElse(false);
    }

    private Path pidFile() {
        return cluster.resolve("postmaster.pid");
    }
}

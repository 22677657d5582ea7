package org.glucoscope.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs initdb and pg_ctl on one cluster, and turns their failures into what the operator needs to know. */
final class PostgresPrograms {
    /** The server stops waiting as soon as it fails. This is for recovery after a crash. */
    private static final int PATIENCE_SECONDS = 600;

    /** Statements and the details of errors can quote data, so the log has neither. */
    private static final List<String> SETTINGS = List.of(
            "fsync=on",
            "synchronous_commit=on",
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "max_connections=100",
            "timezone=UTC",
            "logging_collector=on",
            "log_filename=postgresql-%a.log",
            "log_truncate_on_rotation=on",
            "log_error_verbosity=terse",
            "log_min_error_statement=panic");

    private final Path bin;
    private final Path cluster;
    private final Path output;
    private final Path startLog;

    /** PostgreSQL refuses to run as root. In a user namespace of its own, root is nobody to it. */
    private final List<String> launcher;

    PostgresPrograms(DataDirectory directory, Path bin, Path cluster) throws IOException {
        this.bin = bin;
        this.cluster = cluster;
        output = directory.resolve("last-command.log");
        startLog = directory.resolve("last-start.log");
        launcher = System.getProperty("user.name").equals("root") ? List.of("unshare", "-U") : List.of();
        if (!launcher.isEmpty() && !succeeds(List.of("unshare", "-U", "true"))) {
            throw new StartupRefusal(
                    "PostgreSQL does not run as root, and unshare, which would get around that, is missing or not permitted here.",
                    "Start the service as an ordinary user. " + EmbeddedDatabase.USE_EXTERNAL);
        }
    }

    /** As in the cluster's PG_VERSION. */
    String majorVersion() throws IOException {
        run("The embedded PostgreSQL cannot run on this machine, or from this disk", "postgres", "--version");
        return read(output).replaceFirst("(?s).*\\) (\\d+).*", "$1");
    }

    void initialise(Path passwordFile) throws IOException {
        run(
                "The embedded database could not be created",
                "initdb",
                "--pgdata",
                cluster.toString(),
                "--username",
                EmbeddedDatabase.USER,
                "--pwfile",
                passwordFile.toString(),
                "--auth",
                "scram-sha-256",
                "--encoding",
                "UTF8",
                "--locale",
                "C");
    }

    void start(int port) throws IOException {
        Files.deleteIfExists(startLog);
        control(
                "The embedded PostgreSQL could not be started",
                "start",
                "--log",
                startLog.toString(),
                "--options",
                "-p " + port + " -c " + String.join(" -c ", SETTINGS));
    }

    void stop() throws IOException {
        control("The embedded PostgreSQL could not be stopped", "stop", "--mode", "fast");
    }

    private void control(String failure, String... arguments) throws IOException {
        run(
                failure,
                "pg_ctl",
                Stream.concat(
                                Stream.of(arguments),
                                Stream.of(
                                        "--pgdata",
                                        cluster.toString(),
                                        "--wait",
                                        "--timeout",
                                        String.valueOf(PATIENCE_SECONDS)))
                        .toArray(String[]::new));
    }

    private void run(String failure, String program, String... arguments) throws IOException {
        Instant began = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        if (!succeeds(Stream.of(launcher, List.of(bin.resolve(program).toString()), List.of(arguments))
                .flatMap(List::stream)
                .toList())) {
            throw new StartupRefusal(
                    failure + ":\n" + lastWords(began),
                    "Remove the cause, or restore a backup into a new data directory. "
                            + EmbeddedDatabase.USE_EXTERNAL);
        }
    }

    private boolean succeeds(List<String> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        // Settings meant for another PostgreSQL must not reach this one.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        try {
            return builder.start().onExit().join().exitValue() == 0;
        } catch (IOException notStarted) {
            Files.writeString(output, String.valueOf(notStarted.getMessage()));
            return false;
        }
    }

    /** The ends of the program's output and of whichever logs of the server it has touched. */
    private String lastWords(Instant began) throws IOException {
        List<Path> files = new ArrayList<>(List.of(output, startLog));
        if (Files.isDirectory(cluster.resolve("log"))) {
            try (Stream<Path> logs = Files.list(cluster.resolve("log"))) {
                logs.forEach(files::add);
            }
        }
        List<String> words = new ArrayList<>();
        for (Path file : files) {
            if (file.toFile().lastModified() >= began.toEpochMilli()) {
                List<String> lines =
                        read(file).lines().filter(line -> !line.isBlank()).toList();
                words.addAll(lines.subList(Math.max(0, lines.size() - 4), lines.size()));
            }
        }
        return String.join("\n", words);
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}

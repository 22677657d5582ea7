package org.glucoscope.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.glucoscope.Glucoscope;

/** The service as a process of its own, for tests that kill it or limit its memory. */
public final class ServiceProcess implements AutoCloseable {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    /** Starts a short-lived process sooner. */
    public static final String QUICK_START =
            "@" + Path.of("src/test/resources/quick-start.options").toAbsolutePath();

    private final Process process;
    private final Path log;
    private final int port;

    public ServiceProcess(Path folder, Map<String, String> environment, String... jvmOptions) throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        log = Files.createTempFile(folder, "service", ".log");
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Glucoscope.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("GLUCOSCOPE_") || name.startsWith("SPRING_"));
        builder.environment().putAll(environment);
        builder.environment().put("SERVER_PORT", String.valueOf(port));
        process = builder.start();
    }

    /** On an external database, with the tests' operator key. */
    public static ServiceProcess on(TestDatabase database, Path folder, String... jvmOptions) throws IOException {
        Map<String, String> environment = new HashMap<>(database.environment());
        environment.put("GLUCOSCOPE_ADMIN_KEY", ServiceTest.OPERATOR_KEY);
        return new ServiceProcess(folder, environment, jvmOptions);
    }

    /** Waits until the service is ready. */
    public Client client(String key) {
        Client client = new Client(port, key);
        return Samples.eventually(() -> {
            assertThat(process.isAlive()).as(log()).isTrue();
            try {
                return Optional.of(client)
                        .filter(ready -> ready.get("/actuator/health/readiness").status() == 200);
            } catch (UncheckedIOException notYetListening) {
                return Optional.empty();
            }
        });
    }

    public long pid() {
        return process.pid();
    }

    public int exitCode() {
        return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As kill -9 does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        exitCode();
    }
}

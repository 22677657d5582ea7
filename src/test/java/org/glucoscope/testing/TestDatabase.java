package org.glucoscope.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import org.glucoscope.platform.database.DataDirectory;
import org.glucoscope.platform.database.EmbeddedDatabase;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL for the whole run: in a container where Docker runs, and the embedded one elsewhere. */
public record TestDatabase(String url, String user, String password) {
    private static TestDatabase server;
    private static volatile boolean servesContext;

    /** A new, empty database on that server. */
    public static synchronized TestDatabase create() {
        try {
            if (server == null) {
                server = DockerClientFactory.instance().isDockerAvailable() ? container() : embedded();
            }
            String name = "test_" + UUID.randomUUID().toString().replace("-", "");
            try (Connection connection = server.connect()) {
                connection.createStatement().execute("create database " + name);
            }
            return new TestDatabase(
                    server.url.replaceFirst("/\\w+(\\?.*)?$", "/" + name), server.user, server.password);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The same for a service in this process, which the server must outlive. */
    static TestDatabase createForContext() {
        servesContext = true;
        return create();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    public Map<String, String> environment() {
        return Map.of(
                "SPRING_DATASOURCE_URL",
                url,
                "SPRING_DATASOURCE_USERNAME",
                user,
                "SPRING_DATASOURCE_PASSWORD",
                password);
    }

    private static TestDatabase container() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine");
        container.start();
        return new TestDatabase(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static TestDatabase embedded() throws IOException {
        Path folder = Files.createTempDirectory("glucoscope-test");
        EmbeddedDatabase database = new EmbeddedDatabase(new DataDirectory(folder));
        Runnable stop = () -> {
            try {
                database.close();
                FileSystemUtils.deleteRecursively(folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        // Spring's handlers run after its contexts have closed, but only if it has started one in this process.
        SpringApplication.getShutdownHandlers().add(() -> {
            if (servesContext) {
                stop.run();
            }
        });
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!servesContext) {
                stop.run();
            }
        }));
        return new TestDatabase(database.url(), EmbeddedDatabase.USER, database.password());
    }
}

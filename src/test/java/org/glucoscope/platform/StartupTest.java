package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.glucoscope.testing.ServiceProcess.QUICK_START;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("service")
class StartupTest {

    @TempDir
    Path folder;

    @Test
    void theEmbeddedDatabaseIsPrivateDurableAndSurvivesBeingKilled() throws Exception {
        Path data = folder.resolve("glucoscope-data");
        try (ServiceProcess first = new ServiceProcess(folder, Map.of(), QUICK_START)) {
            first.client(null);
            String key = Files.readString(data.resolve("operator.key"));
            Client api = first.client(key);
            api.put("subjects/a", "{}").json();
            api.send("subjects/a/uploads", Samples.csv(Samples.simulated(1, 1))).json();
            assertThat(first.log()).contains("operator.key").doesNotContain(key);
            if (data.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("operator.key"))))
                        .isEqualTo("rw-------");
            }
            assertPrivateAndDurable(data);

            try (ServiceProcess rival = new ServiceProcess(folder, Map.of(), QUICK_START)) {
                assertThat(rival.exitCode()).isNotZero();
                assertThat(rival.log()).contains("Another Glucoscope is using the data directory");
            }

            first.kill();
            try (ServiceProcess second = new ServiceProcess(folder, Map.of(), QUICK_START)) {
                assertThat(second.client(key).get("subjects/a/readings").json().get("items"))
                        .hasSize(288);
            }
        }
        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
    }

    @Test
    void anExternalDatabaseNeedsAKey() throws IOException {
        try (ServiceProcess service =
                new ServiceProcess(folder, TestDatabase.create().environment(), QUICK_START)) {
            assertThat(service.exitCode()).isNotZero();
            assertThat(service.log()).contains("Set GLUCOSCOPE_ADMIN_KEY");
        }
    }

    private static void assertPrivateAndDurable(Path data) throws IOException, SQLException {
        String url = "jdbc:postgresql://127.0.0.1:"
                + Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(3) + "/postgres";
        assertThatThrownBy(() -> DriverManager.getConnection(url, "postgres", "wrong"))
                .hasMessageContaining("password authentication failed");
        try (Connection connection =
                DriverManager.getConnection(url, "postgres", Files.readString(data.resolve("database.password")))) {
            ResultSet settings = connection
                    .createStatement()
                    .executeQuery(
                            "select string_agg(setting, ' ' order by name) from pg_settings where name in ('fsync', 'listen_addresses', 'synchronous_commit', 'unix_socket_directories')");
            settings.next();
            assertThat(settings.getString(1)).isEqualTo("on 127.0.0.1 on ");
        }
    }
}

package org.glucoscope.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.glucoscope.testing.ServiceProcess;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test damages a copy of one data directory, which holds the number 7. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sets POSIX permissions.")
@Tag("service")
class EmbeddedDatabaseTest {
    @TempDir
    static Path original;

    @TempDir
    Path folder;

    private Path data;

    @BeforeAll
    static void createDatabase() throws Exception {
        try (DataDirectory directory = new DataDirectory(original);
                EmbeddedDatabase database = new EmbeddedDatabase(directory);
                Connection connection = connect(database)) {
            connection.createStatement().execute("create schema own; create table own.kept as select 7");
        }
    }

    @BeforeEach
    void copyDatabase() throws Exception {
        data = folder.resolve("data");
        assertThat(new ProcessBuilder("cp", "-R", original.toString(), data.toString())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void halfUnpackedBinariesAndLoosePermissionsAreRepaired() throws Exception {
        Files.write(data.resolve("binaries/bin/postgres"), new byte[100]);
        Files.setPosixFilePermissions(data.resolve("postgres"), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(kept(data)).isEqualTo(7);
    }

    @Test
    void aDirectoryThatWasMovedFromUnderItsServerOpens() throws Exception {
        try (ServiceProcess service =
                new ServiceProcess(folder, Map.of("GLUCOSCOPE_DATA_DIR", "data"), ServiceProcess.QUICK_START)) {
            service.client(null);
            ProcessHandle server = ProcessHandle.of(
                            Long.parseLong(Files.readAllLines(data.resolve("postgres/postmaster.pid"))
                                    .get(0)))
                    .orElseThrow();
            service.kill();
            assertThat(kept(Files.move(data, folder.resolve("moved")))).isEqualTo(7);
            assertThat(server.info().commandLine()).isEmpty();
        }
    }

    @Test
    void aCopyLeavesTheServerOfTheOriginalAlone() throws Exception {
        try (DataDirectory directory = new DataDirectory(original);
                EmbeddedDatabase database = new EmbeddedDatabase(directory)) {
            Path pid = original.resolve("postgres/postmaster.pid");
            String before = Files.readAllLines(pid).get(0);
            Files.copy(pid, data.resolve("postgres/postmaster.pid"));
            assertThat(kept(data)).isEqualTo(7);
            connect(database).close();
            assertThat(Files.readAllLines(pid).get(0)).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PG_VERSION, 14, are of PostgreSQL 14",
        "postgresql.conf, nonsense = 1, nonsense",
        "global/pg_control, x, pg_control"
    })
    void whatCannotBeRepairedIsNamedAndLeftAsItIs(String file, String content, String cause) throws IOException {
        Path damaged = Files.writeString(data.resolve("postgres").resolve(file), content);
        assertThatThrownBy(() -> kept(data)).isInstanceOf(StartupRefusal.class).hasMessageContaining(cause);
        assertThat(damaged).hasContent(content);
    }

    @Test
    void aLostPasswordIsNamedAndNotReplaced() throws IOException {
        Files.delete(data.resolve("database.password"));
        assertThatThrownBy(() -> kept(data)).hasMessageContaining("database.password is missing");
        assertThat(data.resolve("database.password")).doesNotExist();
    }

    @Test
    void rootWithoutUnshareIsToldWhatToDo() throws IOException {
        try (ServiceProcess service = new ServiceProcess(
                folder,
                Map.of("GLUCOSCOPE_DATA_DIR", "data", "PATH", folder.toString()),
                ServiceProcess.QUICK_START,
                "-Duser.name=root")) {
            assertThat(service.exitCode()).isNotZero();
            assertThat(service.log()).contains("as an ordinary user").doesNotContain("\tat ");
        }
    }

    private static int kept(Path data) throws IOException, SQLException {
        try (DataDirectory directory = new DataDirectory(data);
                EmbeddedDatabase database = new EmbeddedDatabase(directory);
                Connection connection = connect(database)) {
            ResultSet row = connection.createStatement().executeQuery("select * from own.kept");
            row.next();
            return row.getInt(1);
        }
    }

    private static Connection connect(EmbeddedDatabase database) throws SQLException {
        return DriverManager.getConnection(database.url(), EmbeddedDatabase.USER, database.password());
    }
}

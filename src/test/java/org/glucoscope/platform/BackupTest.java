package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@Tag("service")
class BackupTest {
    private static final String KEY = ServiceTest.OPERATOR_KEY;

    @TempDir
    Path folder;

    @Test
    void aBackupMovesFromTheEmbeddedDatabaseToAnExternalOneAndBack() throws IOException {
        Path file = folder.resolve("backup.zip");
        String restore = "-Dglucoscope.restore=" + file;
        String clinicKey;
        JsonNode metrics;
        try (ServiceProcess service = embedded()) {
            clinicKey = service.client(KEY)
                    .post("api-keys", "{'tenant':'clinic','role':'ADMIN'}")
                    .json()
                    .get("key")
                    .asString();
            Client clinic = service.client(clinicKey);
            clinic.await(clinic.upload("cohorts/c/imports", Samples.cohort(2, 2)));
            metrics = clinic.get("cohorts/c/metrics").json();
            Files.write(file, service.client(KEY).get("backup").bytes());
        }
        TestDatabase external = TestDatabase.create();
        try (ServiceProcess service = ServiceProcess.on(external, folder, ServiceProcess.QUICK_START, restore)) {
            Client clinic = service.client(clinicKey);
            assertThat(clinic.get("audit-events?actor=operator").json().get("items"))
                    .hasSize(2);
            assertThat(clinic.get("cohorts/c/metrics").json()).isEqualTo(metrics);
            clinic.put("subjects/later", "{}").json();
            Files.write(file, service.client(KEY).get("backup").bytes());
        }
        try (ServiceProcess service = ServiceProcess.on(external, folder, ServiceProcess.QUICK_START, restore)) {
            assertThat(service.exitCode()).isNotZero();
            assertThat(service.log()).contains("only restored into an empty database");
        }
        try (ServiceProcess service = embedded(restore, "-Dglucoscope.data-dir=second")) {
            assertThat(service.client(clinicKey).get("cohorts/c/metrics").json())
                    .isEqualTo(metrics);
            service.client(clinicKey).get("subjects/later").json();
        }
    }

    private ServiceProcess embedded(String... options) throws IOException {
        return new ServiceProcess(
                folder,
                Map.of("GLUCOSCOPE_ADMIN_KEY", KEY),
                Stream.concat(Stream.of(ServiceProcess.QUICK_START), Stream.of(options))
                        .toArray(String[]::new));
    }
}

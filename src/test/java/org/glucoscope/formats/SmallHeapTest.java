package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The default limits, on a service with a heap of 256 MB. */
@Tag("service")
class SmallHeapTest {
    @Test
    void everyOversizeFileIsRefusedAndTheServiceCarriesOn(@TempDir Path folder) throws IOException {
        try (ServiceProcess service =
                ServiceProcess.on(TestDatabase.create(), folder, "-Xmx256m", "-XX:+ExitOnOutOfMemoryError")) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            List<Supplier<byte[]>> files = List.of(
                    () -> new byte[101 << 20],
                    () -> Samples.zip(Map.of("bomb.csv", new byte[150 << 20])),
                    () -> Samples.gzip("x".repeat(90 << 20)),
                    () -> Samples.gzip("[".repeat(90 << 20)),
                    () -> Samples.gzip("[{\"sgv\":\"" + "9".repeat(90 << 20) + "\"}]"),
                    () -> Samples.gzip("<HealthData><Record value='" + "9".repeat(90 << 20) + "'/></HealthData>"),
                    () -> Samples.gzip("time,glucose\n" + "2024-03-20 08:00:00,100\n".repeat(4_000_000)));
            files.forEach(file -> api.send("analyses", file.get()).problem(413, "LIMIT_EXCEEDED"));
            assertThat(api.send("analyses", Samples.csv(Samples.simulated(1, 365)))
                            .json()
                            .at("/upload/found")
                            .asInt())
                    .isEqualTo(365 * 288);

            api.put("subjects/watch", "{}").json();
            assertThat(api.send("subjects/watch/uploads", healthExport(Integer.getInteger("health.megabytes", 300)))
                            .json()
                            .get("found")
                            .asInt())
                    .isEqualTo(2);
            api.put("subjects/long", "{}").json();
            api.send("subjects/long/uploads", Samples.csv(Samples.trace(5, 300_000, i -> 100 + i % 9)))
                    .json();
            api.put("cohorts/c", "{'subjects':['long']}").json();
            assertThat(api.failure(api.post("cohorts/c/homeostasis-studies", "{}"), "LIMIT_EXCEEDED"))
                    .as("A small heap fails a study, and leaves nobody out")
                    .contains("larger heap");
        }
    }

    private static byte[] healthExport(int megabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("apple_health_export/export.xml"));
            zip.write(Samples.bytes(HealthExportTest.start()));
            byte[] megabyte = Samples.bytes(HealthExportTest.heartRates(1));
            for (int i = 0; i < megabytes; i++) {
                zip.write(megabyte);
            }
            zip.write(Samples.bytes(HealthExportTest.end()));
        }
        return bytes.toByteArray();
    }
}

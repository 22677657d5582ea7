package org.glucoscope.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The tests' limits are 4 MB for a file and 16 MB for an export. */
class HealthExportTest {
    private static final String HEART_RATE =
            "<Record type='HKQuantityTypeIdentifierHeartRate' sourceName='Watch' unit='count/min' startDate='2024-03-20 08:00:00 +0100' value='70'><MetadataEntry key='HKMetadataKeyHeartRateMotionContext' value='1'/></Record>\n";
    private static final String GLUCOSE =
            "<Record type='HKQuantityTypeIdentifierBloodGlucose' sourceName='A &amp; \"B\"' unit='mmol&lt;180.15&gt;/L' startDate='2024-03-20 09:%02d:00 +0100' value='%d'>%s</Record>\n";

    static String start() {
        return "<?xml version='1.0'?>\n<!DOCTYPE HealthData [<!ELEMENT HealthData ANY>]>\n<HealthData>\n"
                + GLUCOSE.formatted(0, 5, "");
    }

    static String heartRates(int megabytes) {
        return HEART_RATE.repeat((megabytes << 20) / HEART_RATE.length());
    }

    static String end() {
        return GLUCOSE.formatted(5, 10, "")
                + GLUCOSE.formatted(7, 20, "<MetadataEntry key='HKWasUserEntered' value='1'/>") + "</HealthData>\n";
    }

    @Test
    void anExportAboveTheLimitOnFilesIsReadAndItsExtractGivesTheSame() {
        String export = start() + heartRates(6) + end();
        Recording small = Reads.file(start() + end());
        assertThat(Reads.readings(small)).containsExactly("2024-03-20T08:00:00Z=90.08", "2024-03-20T08:05:00Z=180.16");
        for (Object file :
                List.of(export, Samples.gzip(export), Samples.zip(Map.of("apple_health_export/export.xml", export)))) {
            assertThat(Unpacker.couldBeHealthExport(Samples.bytes(file))).isTrue();
            byte[] extract =
                    Reads.unpacked(file, documents -> documents.get(0).content().head(1 << 20));
            assertThat(new String(extract, UTF_8)).doesNotContain("HeartRate");
            for (Recording read : List.of(Reads.file(file), Reads.file(extract))) {
                assertThat(read.data().digest()).isEqualTo(small.data().digest());
                assertThat(Reads.warnings(read)).containsExactly("EXTRACT_KEPT");
            }
        }
    }

    @Tag("simulation")
    @Test
    void itHasALimitOfItsOwnAndDamageIsNoticed() {
        assertThat(Reads.refusal(Samples.gzip(start() + heartRates(17) + end()), ProblemCode.LIMIT_EXCEEDED))
                .hasMessageContaining("Apple Health exports is 16 MB");
        Reads.refusal(
                Samples.gzip(start() + GLUCOSE.formatted(1, 5, "").repeat(40_000) + end()), ProblemCode.LIMIT_EXCEEDED);
        Reads.refusal(start() + heartRates(6), ProblemCode.MALFORMED_FILE);
        byte[] zip = Samples.gzip(start() + heartRates(6) + end());
        Reads.refusal(Arrays.copyOf(zip, zip.length - 100), ProblemCode.MALFORMED_FILE);
    }
}

package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VendorTest {
    @ParameterizedTest
    @MethodSource("org.glucoscope.formats.Exports#all")
    void onlyTheSensorsReadingsEnterTheTrace(Exports.Export export) {
        Recording recording = Reads.file(export.content());
        assertThat(recording.format()).isEqualTo(export.format());
        assertThat(Reads.readings(recording)).containsExactly("2024-03-20T08:00:00Z=100", "2024-03-20T08:05:00Z=110");
        assertThat(recording.glucose().count()).isEqualTo(2);
        assertThat(recording.rows().skipped()).isZero();
        assertThat(recording.meals().stream()
                        .map(meal -> meal.time() + "=" + meal.carbsGrams())
                        .toList())
                .isEqualTo(export.meal() ? List.of("2024-03-20T08:01:00Z=45.0") : List.of());
    }

    @Test
    void everyRowIsAccountedFor() {
        String file = Exports.CLARITY_HEADER
                + "1,,FirstName,,Nobody\n2,,Alert,Low,,,,70\n3,2024-03-20T07:00:00,Calibration,,,,,99\n4,2024-03-20T07:05:00,EGV,,,,,\n"
                + "5,2024-03-20T07:10:00,EGV,,,,,9x\n\n" + clarityRows(30, "A", 8) + clarityRows(1, "A", 8);
        assertThat(Reads.file(file).rows().withDuplicates(1))
                .isEqualTo(new RowCounts(
                        36,
                        30,
                        1,
                        Map.of(RowKind.METADATA, 1, RowKind.ALERT, 1, RowKind.CALIBRATION, 1),
                        2,
                        List.of(
                                new SkippedRow(5, 8, "no glucose value"),
                                new SkippedRow(6, 8, "the glucose value is not a number"))));
    }

    @Test
    void aNewTransmitterStartsAWearPeriodAndItsSerialIsNotShown() {
        Recording recording =
                Reads.file(Exports.CLARITY_HEADER + clarityRows(12, "8AAAAA", 8) + clarityRows(10, "8BBBBB", 9));
        assertThat(Reads.trace(recording).wearPeriods()).containsExactly(new Span(0, 12), new Span(12, 22));
        assertThat(recording.sensors().keySet())
                .allMatch(name -> name.matches("dexcom-[0-9a-f]{6}") && !name.contains("8aaaaa"));
    }

    @Test
    void sensorsWornTogetherStayApart() {
        Recording recording = Reads.file(
                Exports.LIBRE_HEADER
                        + "L,A,20-03-2024 08:00,0,100\nL,A,20-03-2024 08:15,0,100\nL,A,20-03-2024 08:30,0,100\nL,B,20-03-2024 08:07,0,200\nL,B,20-03-2024 08:22,0,200\n");
        assertThat(recording.sensors()).hasSize(2);
        assertThat(Reads.trace(recording).values()).containsOnly(100);
    }

    @Test
    void lowAndHighCountAtTheSensorsLimitsAndStayFlagged() {
        Trace dexcom = Reads.trace(Reads.file(Exports.CLARITY_HEADER
                + "1,2024-03-20T08:00:00,EGV,Low,,,,Low\n2,2024-03-20T08:05:00,EGV,Hoch,,,,Hoch\n"
                + "3,2024-03-20T12:00:00,EGV,,,,,45\n4,2024-03-20T12:05:00,EGV,Xyz,,,,Xyz\n"));
        assertThat(dexcom.values()).containsExactly(40, 400, 45, 40);
        assertThat(IntStream.range(0, 4).map(dexcom::flags)).containsExactly(Flags.LOW, Flags.HIGH, 0, Flags.LOW);
        Trace lingo = Reads.trace(Reads.file(
                "Time of Glucose Reading, Measurement(mg/dL)\n2024-03-20T12:05Z,Out of range\n2024-03-20T12:00Z,57\n"
                        + "2024-03-20T08:05Z,Out of range\n2024-03-20T08:00Z,197\n"));
        assertThat(lingo.values()).containsExactly(197, 200, 57, 55);
    }

    @Test
    void nightscoutValuesAreReadAsGivenAndStatusCodesAreNot() {
        assertThat(Reads.trace(Reads.file(nightscout(300, "135.4", "\"135\""))).values())
                .containsExactly(135.4, 135);
        assertThat(Reads.trace(Reads.file(nightscout(300, "103", "10", "10", "104")))
                        .values())
                .containsExactly(103, 104);
        assertThat(Reads.trace(Reads.file(nightscout(300, "43", "32", "13", "12")))
                        .values())
                .containsExactly(43, 32, 13);
    }

    @Test
    void aReadingSentByTwoUploadersCountsOnce() {
        Recording recording = Reads.file(nightscout(4, "100", "100"));
        assertThat(List.of(recording.glucose().count(), Reads.trace(recording).size()))
                .containsExactly(2, 1);
    }

    @Test
    void anExportWithoutReadingsSaysSo() {
        assertThat(Reads.refusal(Exports.CLARITY_HEADER + "1,,FirstName,,Nobody\n", ProblemCode.NO_READINGS))
                .hasMessageContaining("DEXCOM_CLARITY");
        Reads.refusal(Exports.LIBRE_HEADER, ProblemCode.NO_READINGS);
        Reads.refusal("", ProblemCode.NO_READINGS);
    }

    @Test
    void interpolationToOneMinuteIsUndoneAndABridgedGapStaysAGap() {
        Trace libre = Samples.trace(15, 100, 130, 130, 130, 115, Double.NaN, Double.NaN, 119, 100, 90);
        String rows = IntStream.rangeClosed(0, 135)
                .mapToObj(minute -> Instant.ofEpochSecond(Samples.START + 60L * minute) + ","
                        + libre.valueAt(Samples.START + 60L * minute) + ",\n")
                .collect(Collectors.joining());
        assertThat(Reads.file("Timestamp,Libre GL,Dexcom GL\n" + rows)
                        .sensors()
                        .get("libre")
                        .digest())
                .isEqualTo(libre.digest());
    }

    private static String clarityRows(int count, String transmitter, int hour) {
        return IntStream.range(0, count)
                .mapToObj(i -> "9," + LocalDateTime.of(2024, 3, 20, hour, 0).plusMinutes(5L * i)
                        + ":00,EGV,,,,,100,,,,,," + transmitter + "\n")
                .collect(Collectors.joining());
    }

    private static String nightscout(int spacingSeconds, String... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> "{\"type\":\"sgv\",\"device\":\"d" + i + "\",\"sgv\":" + values[i] + ",\"date\":"
                        + (1_710_921_600L + (long) spacingSeconds * i) * 1000 + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }
}

package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.metrics.method.RangeMetrics;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.WarningCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueCodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120 120 38 38 38 120 120         | 120 120 120 120                  | true
            120 120 38 120 120               | 120 120 120 120                  | true
            120 120 90 60 43 38 38 37 44 70 90 | 120 120 90 60 43 38 38 37 44 70 90 | false
            120 120 90 60 43 34 32 34 39 70 90 | 120 120 90 60 43 34 32 34 39 70 90 | false
            120 120 120 20.5 20.5 120 120    | 120 120 120 120 120              | true
            180 180 180 10.5 10.1 180 180    | 180 180 180 189 182 180 180      | true
            120 60 39 39 60 300 401 300      | 120 60 40 40 60 300 400 300      | false
            """)
    void nightscoutsCodesAreToldFromGlucoseByTheirNeighbours(String written, String expected, boolean warns) {
        String[] values = written.split(" ");
        Recording read = Reads.file(IntStream.range(0, values.length)
                .mapToObj(i -> "{\"sgv\":" + values[i] + ",\"date\":" + 1000 * (Samples.START + 300L * i) + "}")
                .collect(Collectors.joining(",", "[", "]")));
        assertThat(Arrays.stream(Reads.trace(read).values()).mapToObj(value -> String.valueOf(Math.round(value))))
                .containsExactly(expected.split(" "));
        assertThat(Reads.warnings(read).contains("IMPLAUSIBLE_READINGS")).isEqualTo(warns);
        assertThat(read.rows().total()).isEqualTo(values.length);
        assertThat(read.rows().read()).isEqualTo(expected.split(" ").length);
    }

    @Test
    void glookosLowAndHighAreTheSensorsLimits() {
        Trace trace = Reads.trace(Reads.file("""
                Name:A Person,Date Range:2025-05-14 - 2025-05-14
                Timestamp,CGM Glucose Value (mmol/l),Serial Number
                14/05/2025 10:00,5.0,S
                14/05/2025 10:05,0.1,S
                14/05/2025 10:10,111.1,S
                """));
        assertThat(trace.values()).containsExactly(90.08, 40, 400);
        assertThat(List.of(trace.has(1, Flags.LOW), trace.has(2, Flags.HIGH))).containsOnly(true);
    }

    @ParameterizedTest
    @CsvSource({"18.01559, 5", "18.0182, 6", "18, 4", "18.016, 2", "18, 2"})
    void unroundedMmolThatWasWholeMgDlIsWholeAgain(double factor, int decimals) {
        double[] mgDl = {54, 70, 180, 250, 53, 69, 181, 251, 100, 123};
        String rows = IntStream.range(0, mgDl.length)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%s,%." + decimals + "f%n",
                        Instant.ofEpochSecond(Samples.START + 300L * i),
                        mgDl[i] / factor))
                .collect(Collectors.joining());
        Trace trace = Reads.trace(Reads.file("time,glucose (mmol/L)\n" + rows));
        assertThat(trace.values()).containsExactly(mgDl);
        assertThat(RangeMetrics.of(Readings.of(trace)).inRange()).isEqualTo(40);
    }

    @Test
    void mmolThatWasMeasuredAsSuchStaysSo() {
        assertThat(WholeMgDl.factor(DoubleStream.of(3.9, 10.0, 5.5))).isEmpty();
        assertThat(WholeMgDl.factor(DoubleStream.of(3.89)))
                .as("One value of two decimals fits by chance")
                .isEmpty();
        assertThat(WholeMgDl.factor(DoubleStream.of(3.87, 5.52, 6.13, 7.75, 9.02, 4.41)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "100 63 38 38 38 63 | 100 63 38 38 38 63 | 000000",
                "100 64 38 38 38 64 | 100 64 64 | 000",
                "100 64 38 38 64 | 100 64 38 38 64 | 00000",
                "100 60 39 39 60 39 60 | 100 60 39 39 60 39 60 | 0011000",
                "100 60 39 39 36 60 | 100 60 39 39 36 60 | 000000",
                "390 401 401 402 390 401 401 | 390 401 401 402 390 401 401 | 0000022",
                "100 100 100 100 7 7 7 110 | 100 100 100 100 110 | 00000",
                "102 102 102 102 7 7 7 110 | 102 102 102 102 126 126 126 110 | 00008880",
                "100 100 55 30 30 30 100 | 100 100 55 30 30 30 100 | 0000000",
                "100 100 56 30 30 30 100 | 100 100 56 100 | 0000",
                "100 100 1.8 100 | 100 100 40 100 | 0010"
            })
    void aPlainTableNeedsMoreEvidenceForACode(String written, String expected, String flags) {
        Trace trace = Reads.trace(Reads.file(Samples.csv(Samples.trace(
                5,
                Stream.of(written.split(" ")).mapToDouble(Double::parseDouble).toArray()))));
        assertThat(Arrays.stream(trace.values()).mapToObj(value -> String.valueOf(Math.round(value))))
                .containsExactly(expected.split(" "));
        assertThat(IntStream.range(0, trace.size()).mapToObj(i -> "" + trace.flags(i)))
                .containsExactly(flags.split(""));
    }

    @Test
    void aFindingSaysHowManyValuesAndWhere() {
        Trace written = Samples.trace(5, 100, 100, 100, 100, 38, 38, 38, 100);
        assertThat(Reads.file(Samples.csv(written)).findings())
                .containsExactly(new Finding(
                        WarningCode.IMPLAUSIBLE_READINGS,
                        written.instant(4),
                        written.instant(6),
                        "3 values from line 6 of a file are an uploader's error code, 38, and are left out."));
    }
}

package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Short files on a rising line, so that every reading shows where it belongs. */
class ClockEvidenceTest {
    private enum Order {
        TRUE,
        NEWEST_FIRST,
        BY_CLOCK
    }

    @ParameterizedTest
    @CsvSource({
        "5, 60, TRUE, -1",
        "5, 60, NEWEST_FIRST, -1",
        "5, 60, BY_CLOCK, -1",
        "5, 60, BY_CLOCK, 55",
        "5, 60, BY_CLOCK, 65",
        "5, 62, BY_CLOCK, -1",
        "5, 62, BY_CLOCK, 65",
        "5, 32, BY_CLOCK, -1",
        "1, 30, BY_CLOCK, -1",
        "15, 120, BY_CLOCK, -1",
        "15, 127, BY_CLOCK, -1",
        "10, 60, TRUE, 58"
    })
    void theReadingsAfterAJumpBackFollowOn(int interval, int back, Order order, int missed) {
        Trace truth = Samples.trace(interval, 120, i -> i == missed ? Double.NaN : 60 + 2 * i);
        long change = Samples.START + 3600L * interval;
        Recording read = read(truth, order, time -> time < change ? time : time - 60L * back, "UTC", false);
        assertThat(Reads.trace(read).digest()).isEqualTo(truth.digest());
        Finding finding = read.findings().get(0);
        assertThat(finding.message())
                .contains(
                        "back by " + back / 60 + " h " + back % 60 + " min",
                        order == Order.BY_CLOCK ? "smoothest" : "true order");
        assertThat(List.of(finding.from().getEpochSecond(), finding.to().getEpochSecond()))
                .containsExactly(change - 60L * back, change + 60L * (back - interval));
    }

    @ParameterizedTest
    @CsvSource({"20, BY_CLOCK", "1570, TRUE"})
    void aJumpTooSmallToSeeOrTooLargeForAClockIsNone(int back, Order order) {
        Recording read = read(
                Samples.trace(5, 700, i -> 60 + i % 333),
                order,
                time -> time < Samples.START + 120_000 ? time : time - 60L * back,
                "UTC",
                false);
        assertThat(read.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"9, 0", "10, 1", "-60, 1", "1560, 1", "1561, 0"})
    void aCounterShowsEveryJumpFromTenMinutesToTwentySixHours(int back, int jumps) {
        Recording read = read(
                Samples.trace(5, 20, i -> 100),
                Order.TRUE,
                time -> time < Samples.START + 3000 ? time : time - 60L * back,
                "UTC",
                true);
        assertThat(read.findings())
                .hasSize(jumps)
                .allMatch(finding -> finding.message().contains(back < 0 ? "forward by 1 h 0 min" : "back"));
    }

    /** The clocks of Berlin go back at reading 24. */
    @ParameterizedTest
    @CsvSource({
        "0, 36, TRUE, false",
        "12, 48, NEWEST_FIRST, false",
        "12, 36, NEWEST_FIRST, false",
        "12, 36, TRUE, false",
        "0, 36, BY_CLOCK, false",
        "12, 48, BY_CLOCK, false",
        "0, 20, TRUE, false",
        "28, 48, TRUE, false",
        "12, 36, BY_CLOCK, true",
        "28, 48, BY_CLOCK, true",
        "0, 30, BY_CLOCK, true"
    })
    void aFileMayBeginOrEndInTheRepeatedHour(int from, int to, Order order, boolean counted) {
        TraceBuilder readings = new TraceBuilder();
        IntStream.range(from, to)
                .forEach(i ->
                        readings.add(Instant.parse("2024-10-26T23:00:00Z").getEpochSecond() + 300L * i, 60 + 2 * i));
        Trace truth = readings.build();
        Zones berlin = Zones.of(ZoneId.of("Europe/Berlin"));
        Recording read = read(truth, order, time -> time + berlin.offsetAt(time), "Europe/Berlin", counted);
        assertThat(Reads.trace(read).digest()).isEqualTo(truth.digest());
        assertThat(Reads.warnings(read).contains("REPEATED_HOUR_ESTIMATED"))
                .isEqualTo(order == Order.BY_CLOCK && !counted);
    }

    @Test
    void aSecondDeviceThatRunsThroughTheJumpStaysWhereItIs() {
        Trace truth = Samples.trace(5, 120, i -> 60 + 2 * i);
        String rows = IntStream.range(0, 120)
                .mapToObj(i -> clock(truth.time(i) - (i < 60 ? 0 : 3600)) + "," + truth.value(i) + ",a\n"
                        + clock(truth.time(i)) + "," + truth.value(i) + ",b\n")
                .collect(Collectors.joining());
        assertThat(Reads.file("time,gl,sensor\n" + rows, "UTC", ReadOptions.NONE)
                        .sensors()
                        .values())
                .extracting(Trace::digest)
                .containsExactly(truth.digest(), truth.digest());
    }

    private static Recording read(Trace truth, Order order, LongUnaryOperator shown, String zone, boolean counted) {
        List<String> rows = IntStream.range(0, truth.size())
                .mapToObj(i -> clock(shown.applyAsLong(truth.time(i))) + "," + truth.value(i) + ",EGV,"
                        + (counted ? truth.time(i) - truth.time(0) + 7200 : ""))
                .collect(Collectors.toList());
        if (order == Order.NEWEST_FIRST) {
            Collections.reverse(rows);
        } else if (order == Order.BY_CLOCK) {
            rows.sort(Comparator.comparing(row -> row.split(",")[0]));
        }
        return Reads.file(
                "Timestamp,Glucose Value (mg/dL),Event Type,Transmitter Time\n" + String.join("\n", rows),
                zone,
                ReadOptions.NONE);
    }

    private static LocalDateTime clock(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }
}

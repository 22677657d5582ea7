package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    /** Four hours around the autumn change, rising through the first pass of the repeated hour and falling through the second. */
    private static final Trace AUTUMN = autumn();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-12-20 23:15",
                "2021-12-20T23:15:00.000Z",
                "2021/12/20 23:15:00",
                "20-12-2021 11:15 PM",
                "12/20/21 11:15 p.m.",
                "20.12.2021 23.15",
                "20-Dec-21 23:15",
                "December 20th, 2021 at 11:15\u202FPM",
                "Mon Dec 20 23:15:00 UTC 2021",
                "20DEC2021:23:15:00",
                "20. Dezember 2021 23:15 Uhr",
                "23:15 20/12/2021",
                "2021-12-21 03:15 GMT+4",
                "2021-12-21T04:45:00+0530",
                "2021-12-20 18:15 EST",
                "2021-12-21T00:15+01:00[Europe/Paris]",
                "2021年12月20日 下午11:15",
                "20211220T231500",
                "202112202315",
                "1640042100",
                "1640042100000",
                "44550.96875",
                "44550,96875"
            })
    void everySpellingIsTheSameInstant(String time) {
        assertThat(Reads.readings(Reads.file("time;glucose\n" + time + ";100\n")))
                .containsExactly("2021-12-20T23:15:00Z=100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01-01-0001 00:00",
                "2021-02-30 10:00",
                "2021-12-20 25:00",
                "2021-12-20 13:00 AM",
                "2021-12-20 10:00 CST",
                "1.64004E+12",
                "15"
            })
    void whatIsNoTimeIsRefused(String time) {
        Reads.refusal("time;glucose\n" + time + ";100\n", ProblemCode.UNREADABLE_ROWS);
    }

    @Test
    void theOrderThatMakesTheSeriesContinuousWins() {
        for (String pattern : List.of("dd-MM-yyyy HH:mm", "MM-dd-yyyy HH:mm", "yy/MM/dd HH:mm", "M/d/yy h:mm a")) {
            assertThat(Reads.trace(Reads.file(libre(pattern, 3 * 96))).first())
                    .as(pattern)
                    .isEqualTo("2021-04-03T00:00:00Z");
        }
    }

    @Test
    void oneAmbiguousDayIsRefusedUntilSomethingSettlesIt() {
        String file = libre("dd-MM-yyyy HH:mm", 90);
        assertThat(Reads.refusal(file, ProblemCode.AMBIGUOUS_DATE_ORDER)).hasMessageContaining("dateOrder");
        assertThat(Reads.trace(Reads.file(file, null, ReadOptions.of(DateOrder.MDY, null, null)))
                        .first())
                .isEqualTo("2021-03-04T00:00:00Z");
        assertThat(Reads.trace(Reads.file("Glucose Data,Generated on,25-04-2021 10:00 UTC\n" + file))
                        .first())
                .isEqualTo("2021-04-03T00:00:00Z");
        assertThat(Reads.file(file.replace("03-04", "04-04")).glucose().count()).isEqualTo(90);
    }

    @Test
    void aFileInBothOrdersIsRefused() {
        Reads.refusal("time,glucose\n20/03/2024 08:00,100\n03/21/2024 08:00,100\n", ProblemCode.UNREADABLE_ROWS);
    }

    @Test
    void withoutAZoneClockTimesAreUtcWithAWarning() {
        assertThat(Reads.warnings(Reads.file("time,glucose (mg/dL)\n2024-03-20 08:00,100\n")))
                .containsExactly("TIME_ZONE_ASSUMED");
        assertThat(Reads.warnings(Reads.file("time,glucose (mg/dL)\n2024-03-20 08:00Z,100\n")))
                .isEmpty();
    }

    @Test
    void bothPassesOfTheAutumnHourAreKeptInTheirTrueOrder() {
        List<Integer> inOrder = IntStream.range(0, AUTUMN.size()).boxed().toList();
        List<Integer> newestFirst =
                inOrder.stream().sorted(Comparator.reverseOrder()).toList();
        List<Integer> byClock = inOrder.stream()
                .sorted(Comparator.comparing(TimeTest::clock).thenComparing(i -> i * 7 % 5))
                .toList();
        for (List<Integer> order : List.of(inOrder, newestFirst, byClock)) {
            Recording generic = inBerlin("time,glucose (mg/dL)\n", order, i -> clock(i) + "," + AUTUMN.value(i));
            assertThat(Reads.trace(generic).digest()).isEqualTo(AUTUMN.digest());
            assertThat(Reads.warnings(generic))
                    .isEqualTo(order == byClock ? List.of("REPEATED_HOUR_ESTIMATED") : List.of());
        }
        Recording clarity = inBerlin(
                Exports.CLARITY_HEADER,
                byClock,
                i -> "1," + clock(i) + ",EGV,,,,," + AUTUMN.value(i) + ",,,,," + (9000 + 300 * i) + ",A");
        assertThat(Reads.trace(clarity).digest()).isEqualTo(AUTUMN.digest());
        assertThat(clarity.warnings()).isEmpty();
    }

    @Test
    void theSpringChangeLeavesNoGapAndNoZigzag() {
        for (String hour : List.of("03", "02")) {
            // In the second file the device's clock was put forward an hour late.
            Trace trace = Reads.trace(Reads.file(
                    "time,glucose\n2024-03-31 01:55,100\n2024-03-31 " + hour + ":00,101\n",
                    "Europe/Berlin",
                    ReadOptions.NONE));
            assertThat(trace.minutesBetween(0, 1)).isEqualTo(5);
        }
        Recording neverChanged = Reads.file(
                "time,glucose\n2024-03-31 01:55,100\n2024-03-31 02:02,150\n2024-03-31 03:00,101\n",
                "Europe/Berlin",
                ReadOptions.NONE);
        assertThat(neverChanged.rows().skippedRows()).singleElement().asString().contains("line=3", "skipped");
    }

    private static Recording inBerlin(String header, List<Integer> order, IntFunction<String> row) {
        return Reads.file(
                header + order.stream().map(row::apply).collect(Collectors.joining("\n")),
                BERLIN.getId(),
                ReadOptions.NONE);
    }

    private static LocalDateTime clock(int index) {
        return LocalDateTime.ofInstant(AUTUMN.instant(index), BERLIN);
    }

    private static Trace autumn() {
        TraceBuilder readings = new TraceBuilder();
        IntStream.range(0, 48)
                .forEach(i -> readings.add(
                        Instant.parse("2024-10-26T23:00:00Z").getEpochSecond() + 300L * i,
                        i < 24 ? 100 + 3 * i : 196 - i));
        return readings.build();
    }

    private static String libre(String pattern, int count) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        return Exports.LIBRE_HEADER
                + IntStream.range(0, count)
                        .mapToObj(i -> "L,A,"
                                + format.format(
                                        LocalDateTime.of(2021, 4, 3, 0, 0).plusMinutes(15L * i)) + ",0,100\n")
                        .collect(Collectors.joining());
    }
}

package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockChangeTest {
    private static final Trace WEEK = Samples.simulated(3, 7);

    @ParameterizedTest
    @CsvSource({"60, false", "60, true", "360, false", "120, true", "600, true", "352, true", "600, false", "20, false"
    })
    void aClockThatGoesBackLosesNothing(int minutes, boolean sorted) {
        Recording read = table(i -> i < 700 ? 0 : minutes, sorted);
        assertThat(Reads.trace(read).digest()).isEqualTo(WEEK.digest());
        assertThat(Reads.warnings(read)).contains("DEVICE_CLOCK_CHANGED");
    }

    @ParameterizedTest
    @ValueSource(ints = {360, -360})
    void aJourneyAndItsReturnAreBothMadeUpFor(int minutes) {
        Recording read = table(i -> i >= 400 && i < 1400 ? minutes : 0, true);
        assertThat(Reads.trace(read).digest()).isEqualTo(WEEK.digest());
        assertThat(read.localOffsets())
                .extracting(offset -> offset.offset().getTotalSeconds() / 60)
                .containsExactly(0, -minutes, 0);
    }

    @Tag("simulation")
    @Test
    void passesThatLookAlikeAndKeepNoOrderStillLoseNothing() {
        List<String> rows =
                new ArrayList<>(csv(i -> i < 700 ? 0 : 360, false).lines().toList());
        Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
        rows.subList(1, rows.size()).sort(Comparator.comparing(row -> row.split(",")[0]));
        Trace read = Reads.trace(Reads.file(String.join("\n", rows), "UTC", ReadOptions.NONE));
        assertThat(read.values()).containsExactlyInAnyOrder(WEEK.values());
        // Both passes hold a meal at the same time, so a reading can go to the other one, but to no other place.
        IntStream.range(0, WEEK.size()).forEach(i -> {
            int twin = i >= 628 && i < 772 ? (i < 700 ? i + 72 : i - 72) : i;
            assertThat(read.time(i)).isEqualTo(WEEK.time(i));
            assertThat(read.value(i)).isIn(WEEK.value(i), WEEK.value(twin));
        });
    }

    @Test
    void theCounterOrdersPassesThatLookAlikeAndTheNextSensorAndTheMealsFollow() {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < 600; i++) {
            rows.append("%d,%s,EGV,,,,G7,110,,,,,%d,%s%n"
                    .formatted(i, clock(i, i < 200 ? 0 : 360), 7200 + 300 * (i % 400), i < 400 ? "A" : "B"));
        }
        rows.append("600,%s,Carbs,,,,G7,,,40,,,,%n".formatted(clock(500, 360)));
        Recording read = Reads.file(Exports.CLARITY_HEADER.strip() + "\n" + rows, "UTC", ReadOptions.NONE);
        Trace trace = Reads.trace(read);
        assertThat(IntStream.range(0, trace.size()).mapToLong(trace::time))
                .containsExactlyElementsOf(
                        IntStream.range(0, 600).mapToObj(WEEK::time).toList());
        assertThat(read.meals().get(0).time()).isEqualTo(WEEK.instant(500));
    }

    @Test
    void aHistoryOfZonesExplainsTheChange() {
        Zones zones = Zones.UTC.then(List.of(new Zones.ZoneChange(WEEK.instant(700), ZoneId.of("America/Regina"))));
        Recording read = Reads.unpacked(
                csv(i -> i < 700 ? 0 : 360, false),
                documents -> ParsedFile.readOne(documents, ReadOptions.NONE, zones, 100_000));
        assertThat(Reads.trace(read).digest()).isEqualTo(WEEK.digest());
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void rowsThatAreRepeatedOrOutOfOrderAreNoChange() {
        List<String> rows = csv(i -> 0, false).lines().toList();
        for (List<Span> blocks : List.of(
                List.of(new Span(0, 800), new Span(700, rows.size())),
                List.of(new Span(0, 700), new Span(800, rows.size()), new Span(700, 800)))) {
            Recording read = Reads.file(
                    blocks.stream()
                            .flatMap(block -> rows.subList(block.from(), block.to()).stream())
                            .collect(Collectors.joining("\n")),
                    "UTC",
                    ReadOptions.NONE);
            assertThat(Reads.trace(read).digest()).isEqualTo(WEEK.digest());
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Test
    void scansAmongTheHistoryAreNoSecondPass() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("time,glucose (mg/dL)\n");
        for (int minute = 0; minute < 5 * (WEEK.size() - 1); minute++) {
            if (minute % 15 == 0 || random.nextInt(20) == 0) {
                rows.append(clock(0, -minute))
                        .append(',')
                        .append(WEEK.value(minute / 5) + (minute % 15 == 0 ? 0 : random.nextInt(30)))
                        .append('\n');
            }
        }
        assertThat(Reads.warnings(Reads.file(rows, "UTC", ReadOptions.NONE))).isEmpty();
    }

    private static Recording table(IntUnaryOperator minutesBehind, boolean sorted) {
        return Reads.file(csv(minutesBehind, sorted), "UTC", ReadOptions.NONE);
    }

    private static String csv(IntUnaryOperator minutesBehind, boolean sorted) {
        Stream<String> rows = IntStream.range(0, WEEK.size())
                .mapToObj(i -> clock(i, minutesBehind.applyAsInt(i)) + "," + WEEK.value(i));
        return (sorted ? rows.sorted(Comparator.comparing(row -> row.split(",")[0])) : rows)
                .collect(Collectors.joining("\n", "time,glucose (mg/dL)\n", ""));
    }

    private static LocalDateTime clock(int reading, int minutesBehind) {
        return LocalDateTime.ofEpochSecond(WEEK.time(reading) - 60L * minutesBehind, 0, ZoneOffset.UTC);
    }
}

package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.subjects.Circumstances;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.warnings.Absences;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gives simulated weeks the mishaps of real wear, alone and together, and gets the clean week's metrics back. */
class MishapTest {
    private static final int DAY = 288;
    private static final int SEEDS = 25;

    /** Each keeps to a day of its own, so that the clean trace can allow for it. */
    enum Mishap {
        BACKFILL,
        CLOCK_BACK,
        SECOND_UPLOADER,
        SECOND_SENSOR,
        TAKING_TURNS,
        DELETED_ENTRIES,
        ERROR_CODE,
        OTHER_UNIT,
        STRAY_DATE
    }

    private record Entry(long time, double value, String device, boolean valid) {}

    @Tag("simulation")
    @ParameterizedTest
    @EnumSource
    void oneAlone(Mishap mishap) {
        IntStream.range(0, SEEDS).forEach(seed -> check(seed, EnumSet.of(mishap)));
    }

    @Tag("simulation")
    @Test
    void severalTogether() {
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            check(
                    seed,
                    Stream.of(Mishap.values())
                            .filter(mishap -> random.nextBoolean())
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void aWeekWithEveryMishap() {
        check(1, EnumSet.allOf(Mishap.class));
        check(2, EnumSet.complementOf(EnumSet.of(Mishap.CLOCK_BACK)));
    }

    private static void check(int seed, Set<Mishap> mishaps) {
        Random random = new Random(seed * 104_729L);
        double[] values = Arrays.stream(Samples.simulated(seed, 9).values())
                .map(value -> Math.max(66, Math.rint(1.5 * value - 70)))
                .toArray();
        int backfill = DAY / 2 + random.nextInt(100);
        int backfilled = 3 * (3 + random.nextInt(9));
        IntStream.range(0, backfilled).forEach(i -> values[backfill + i] = values[backfill + i - i % 3]);
        int lost = 6 * DAY + random.nextInt(100);
        Arrays.fill(values, lost, lost + 24, Double.NaN);
        Trace clean = Samples.trace(5, values);

        List<Entry> entries = new ArrayList<>();
        int delay = 31 + random.nextInt(239) + 300 * random.nextInt(3);
        int otherUnit = 7 * DAY + random.nextInt(100);
        // A table can have a clock that jumps, and only Nightscout's entries can be deleted.
        boolean table = mishaps.contains(Mishap.CLOCK_BACK) || random.nextBoolean();
        boolean named = random.nextBoolean();
        for (int i = 0; i < values.length; i++) {
            long time = Samples.START + 300L * i;
            int day = i / DAY;
            if (Double.isNaN(values[i])) {
                boolean deleted = mishaps.contains(Mishap.DELETED_ENTRIES) && !table && i % 24 < 12;
                if (deleted || mishaps.contains(Mishap.ERROR_CODE)) {
                    entries.add(new Entry(time, deleted ? 45 : 38, "phone", !deleted));
                }
            } else if (!mishaps.contains(Mishap.BACKFILL)
                    || i < backfill
                    || i >= backfill + backfilled
                    || (i - backfill) % 3 == 0) {
                boolean inMmol = mishaps.contains(Mishap.OTHER_UNIT) && i >= otherUnit && i < otherUnit + 30;
                boolean byReader = mishaps.contains(Mishap.TAKING_TURNS) && day == 5 && i % 96 < 30;
                entries.add(
                        new Entry(time, inMmol ? values[i] / 18.016 : values[i], byReader ? "reader" : "phone", true));
                if (mishaps.contains(Mishap.SECOND_UPLOADER) && day == 3) {
                    entries.add(new Entry(time + delay, values[i], named ? "follower" : "phone", true));
                }
                if (mishaps.contains(Mishap.SECOND_SENSOR) && day == 4 && i % DAY > 20) {
                    entries.add(
                            new Entry(time + 140, values[i] + 30 + random.nextInt(5), named ? "other" : "phone", true));
                }
            }
        }
        entries.sort(Comparator.comparingLong(Entry::time));
        if (mishaps.contains(Mishap.CLOCK_BACK)) {
            long at = Samples.START + 300L * (2 * DAY + random.nextInt(100));
            long back = 3600L * (1 + random.nextInt(9)) - (random.nextBoolean() ? 0 : 120);
            entries.replaceAll(entry ->
                    new Entry(entry.time() - (entry.time() >= at ? back : 0), entry.value(), entry.device(), true));
        }
        if (mishaps.contains(Mishap.STRAY_DATE)) {
            entries.add(
                    random.nextInt(entries.size()),
                    new Entry(Samples.START + (random.nextBoolean() ? 400 : -4000) * 86_400L, 40, "phone", true));
        }
        if (random.nextBoolean()) {
            Collections.reverse(entries);
        }
        Recording read = Reads.file(table ? table(entries) : nightscout(entries), "UTC", ReadOptions.NONE);
        SelectedTrace selected = SelectedTrace.of(
                null,
                read.sensors(),
                Circumstances.of(ZoneOffset.UTC, UploadReport.of(read, null).note()),
                Selection.EVERYTHING);
        assertThat(figures(selected.trace()))
                .as("seed %d, %s, table %s, named %s, delay %d", seed, mishaps, table, named, delay)
                .containsExactly(figures(clean), within(1e-3));
    }

    private static double[] figures(Trace trace) {
        Metrics metrics = Metrics.of(
                trace, Zones.UTC, Period.ALL, GlucoseUnit.MG_DL, EpisodeBasis.READINGS, false, new Absences());
        return new double[] {
            metrics.sufficiency().coveredDays(),
            metrics.sufficiency().periodDays(),
            metrics.glucose().mean(),
            metrics.ranges().below54(),
            metrics.ranges().below70(),
            metrics.ranges().above180(),
            metrics.episodes().hypoLevel1().count(),
            metrics.episodes().hyperLevel1().count(),
            metrics.episodes().hyperLevel1().totalMinutes()
        };
    }

    private static String table(List<Entry> entries) {
        return entries.stream()
                .map(entry -> LocalDateTime.ofEpochSecond(entry.time(), 0, ZoneOffset.UTC) + "," + entry.value() + ","
                        + entry.device())
                .collect(Collectors.joining("\n", "time,glucose (mg/dL),device\n", ""));
    }

    private static String nightscout(List<Entry> entries) {
        return Client.JSON.writeValueAsString(entries.stream()
                .map(entry -> Map.of(
                        "type",
                        "sgv",
                        "sgv",
                        entry.value(),
                        "date",
                        1000 * entry.time(),
                        "device",
                        entry.device(),
                        "isValid",
                        entry.valid()))
                .toList());
    }
}

package org.glucoscope.formats.clock;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Trace;

/**
 * Turns a series' clock times into instants. In autumn, and on a known journey west, an hour or more occurs twice; its two passes are told apart by the
 * device's own counter, else by the order of the rows, else by which assignment gives the smoother curve.
 */
final class WallClock {
    private static final int COUNTER_SLACK_SECONDS = 15 * 60;
    private static final int NEARBY_SECONDS = 3 * 3600;

    private final RawSeries series;
    private final long[] times;
    private boolean guessed;

    /** {@code clockSeconds} holds {@link Stamp#INVALID} for rows that are left out, and is overwritten with instants. A time that the zone skips becomes INVALID too. */
    WallClock(RawSeries series, long[] clockSeconds, ZoneRules rules) {
        this.series = series;
        this.times = clockSeconds;
        ZoneOffset fixed = rules.isFixedOffset() ? rules.getOffset(Instant.EPOCH) : null;
        Map<ZoneOffsetTransition, List<Integer>> atChanges = new LinkedHashMap<>();
        for (int i = 0; i < times.length; i++) {
            if (times[i] == Stamp.INVALID) {
                continue;
            }
            if (Stamp.hasOffset(series.stamp(i))) {
                times[i] -= Stamp.offsetSeconds(series.stamp(i));
            } else if (fixed != null) {
                times[i] -= fixed.getTotalSeconds();
            } else {
                LocalDateTime local = LocalDateTime.ofEpochSecond(times[i], 0, ZoneOffset.UTC);
                ZoneOffsetTransition change = rules.getTransition(local);
                // Within a change, this is the offset before it.
                times[i] -= rules.getOffset(local).getTotalSeconds();
                if (change != null) {
                    atChanges.computeIfAbsent(change, key -> new ArrayList<>()).add(i);
                }
            }
        }
        atChanges.forEach((change, rows) -> {
            if (change.isGap()) {
                settleSkippedHour(change, rows);
            } else {
                settleRepeatedHour(change, rows);
            }
        });
    }

    boolean guessedRepeatedHour() {
        return guessed;
    }

    /** A clock that was put forward late leaves the next hour empty, and its readings belong there. Otherwise they have no place. */
    private void settleSkippedHour(ZoneOffsetTransition change, List<Integer> rows) {
        long from = change.toEpochSecond();
        long last = rows.stream().mapToLong(row -> times[row]).max().orElseThrow();
        if (Arrays.stream(times).filter(time -> time >= from && time <= last).count() > rows.size()) {
            rows.forEach(row -> times[row] = Stamp.INVALID);
        }
    }

    private void settleRepeatedHour(ZoneOffsetTransition change, List<Integer> rows) {
        long shift = -change.getDuration().toSeconds();
        int before = nearest(change.toEpochSecond() - shift - 1, -1);
        int after = nearest(change.toEpochSecond() + shift, 1);
        List<Integer> secondPass = byCounter(rows, before >= 0 ? before : after, shift)
                .or(() -> byRowOrder(rows, before, after))
                .orElseGet(() -> bySmoothness(rows, before, after, shift));
        secondPass.forEach(row -> times[row] += shift);
    }

    /** The row closest to a time on one side of it, or -1 if none is near. */
    private int nearest(long time, int direction) {
        return IntStream.range(0, times.length)
                .filter(i -> times[i] != Stamp.INVALID
                        && (times[i] - time) * direction >= 0
                        && Math.abs(times[i] - time) < NEARBY_SECONDS)
                .boxed()
                .min(Comparator.comparingLong(i -> Math.abs(times[i] - time)))
                .orElse(-1);
    }

    private Optional<List<Integer>> byCounter(List<Integer> rows, int neighbour, long shift) {
        if (rows.stream().anyMatch(row -> series.counter(row) == 0)) {
            return Optional.empty();
        }
        ToLongFunction<Integer> start = row -> times[row] - series.counter(row);
        long trueStart = neighbour >= 0
                ? start.applyAsLong(neighbour)
                : rows.stream().mapToLong(start).max().orElseThrow();
        List<Integer> second = rows.stream()
                .filter(row -> Math.abs(start.applyAsLong(row) + shift - trueStart) < COUNTER_SLACK_SECONDS)
                .toList();
        long first = rows.stream()
                .filter(row -> Math.abs(start.applyAsLong(row) - trueStart) < COUNTER_SLACK_SECONDS)
                .count();
        return first + second.size() == rows.size() ? Optional.of(second) : Optional.empty();
    }

    /** A file in true order steps back once on the clock, where the second pass begins. */
    private Optional<List<Integer>> byRowOrder(List<Integer> rows, int before, int after) {
        List<Integer> ordered = new ArrayList<>(rows);
        int forward = IntStream.range(1, rows.size())
                .map(i -> Long.signum(times[rows.get(i)] - times[rows.get(i - 1)]))
                .sum();
        boolean newestFirst = before >= 0 ? before > rows.get(0) : after >= 0 ? after < rows.get(0) : forward < 0;
        if (newestFirst) {
            Collections.reverse(ordered);
        }
        int[] stepsBack = IntStream.range(1, ordered.size())
                .filter(i -> times[ordered.get(i)] < times[ordered.get(i - 1)] - Trace.DUPLICATE_SECONDS)
                .toArray();
        return stepsBack.length == 1 ? Optional.of(ordered.subList(stepsBack[0], ordered.size())) : Optional.empty();
    }

    /** Rows sorted by the clock come in pairs, one of each pass.  */
    private List<Integer> bySmoothness(List<Integer> rows, int before, int after, long shift) {
        List<Integer> sorted = rows.stream()
                .sorted(Comparator.comparingLong(row -> times[row]))
                .toList();
        int outer = before >= 0
                ? nearest(times[before] - Trace.DUPLICATE_SECONDS - 1, -1)
                : after >= 0 ? nearest(times[after] + Trace.DUPLICATE_SECONDS + 1, 1) : -1;
        long spacing = outer < 0 ? shift : Math.abs(times[outer] - times[before >= 0 ? before : after]);
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i + 1 < sorted.size(); i++) {
            if (times[sorted.get(i + 1)] - times[sorted.get(i)]
                    <= (outer < 0 ? Trace.DUPLICATE_SECONDS : spacing * 0.6)) {
                pairs.add(new int[] {sorted.get(i), sorted.get(++i)});
            }
        }
        if (pairs.isEmpty()) {
            guessed |= before >= 0 && after >= 0;
            return before < 0 && after >= 0 ? rows : List.of();
        }
        guessed = true;
        return new SmoothestSplit(series::value, pairs).secondPass(before, after);
    }
}

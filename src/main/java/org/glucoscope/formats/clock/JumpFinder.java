package org.glucoscope.formats.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Trace;

/**
 * Finds where a series' clock was changed: by the device's own counter, else by a step back in rows that are in true order, else by a
 * stretch in which sorted rows of two passes interleave. Only the counter shows a clock that went forward.
 */
final class JumpFinder {
    private static final int SMALLEST_JUMP = 10 * 60;

    /** From one side of the date line to the other. */
    private static final int LARGEST_JUMP = 26 * 3600;

    /** Clocks are not changed every other day. So many jumps are something else, such as times without AM and PM. */
    private static final int SECONDS_PER_JUMP = 2 * 86_400;

    private static final int JUMPS_IN_ANY_CASE = 2;
    private static final int MOST_JUMPS = 200;
    private static final int[] INTERVALS = {60, 120, 180, 300, 600, 900};
    private static final int SAMPLE = 200;
    private static final int SHORTEST_PASS = 4;
    private static final int SHORTEST_PASS_SECONDS = 25 * 60;

    private record Found(ClockJump jump, Supplier<IntStream> rowsAfter) {}

    private final TimedSeries series;
    private final double toMgDl;
    private final boolean oneDevice;
    private final int[] inFileOrder;
    private final int[] byTime;
    private final int interval;
    private final int slack;

    /** {@code oneDevice} says that the series cannot hold two sensors at once. */
    JumpFinder(TimedSeries series, double toMgDl, boolean oneDevice) {
        this.series = series;
        this.toMgDl = toMgDl;
        this.oneDevice = oneDevice;
        inFileOrder = oldestFirst(series.rows());
        byTime = TimedSeries.sorted(inFileOrder, series::time);
        interval = Arrays.stream(INTERVALS).filter(this::isBeat).findFirst().orElse(0);
        slack = slack(interval);
    }

    void find() {
        Optional<List<Found>> counted = byCounter().filter(this::areFew);
        List<Found> ordered = counted.orElseGet(this::byRowOrder);
        boolean guessed = counted.isEmpty() && ordered.isEmpty();
        List<Found> found = guessed ? byInterleaving() : ordered;
        if (areFew(found) && (counted.isPresent() || !lacksAfternoons(found))) {
            found.forEach(each -> series.add(each.jump(), each.rowsAfter().get(), guessed));
        }
    }

    /** Nothing if the counter cannot be relied on. It starts afresh with each sensor, which moves its origin by more than any jump. */
    private Optional<List<Found>> byCounter() {
        RawSeries raw = series.raw();
        if (byTime.length < 2 || Arrays.stream(byTime).anyMatch(row -> raw.counter(row) == 0)) {
            return Optional.empty();
        }
        IntToLongFunction origin = row -> series.time(row) - raw.counter(row);
        LongSummaryStatistics origins = Arrays.stream(byTime).mapToLong(origin).summaryStatistics();
        if (origins.getMax() - origins.getMin() < SMALLEST_JUMP) {
            return Optional.of(List.of());
        }
        int[] byOrigin = TimedSeries.sorted(byTime, origin);
        long[] trueOrder = new long[raw.size()];
        long sensorOrigin = origins.getMin();
        for (int i = 0; i < byOrigin.length; i++) {
            if (i > 0 && origin.applyAsLong(byOrigin[i]) - origin.applyAsLong(byOrigin[i - 1]) > LARGEST_JUMP) {
                sensorOrigin = origin.applyAsLong(byOrigin[i]);
            }
            trueOrder[byOrigin[i]] = sensorOrigin + raw.counter(byOrigin[i]);
        }
        int[] rows = TimedSeries.sorted(byTime, row -> trueOrder[row]);
        List<Found> found = new ArrayList<>();
        for (int i = 1; i < rows.length && found.size() <= MOST_JUMPS; i++) {
            long shift = origin.applyAsLong(rows[i - 1]) - origin.applyAsLong(rows[i]);
            if (Math.abs(shift) >= SMALLEST_JUMP && Math.abs(shift) <= LARGEST_JUMP) {
                found.add(at(rows, i, shift));
            }
        }
        return Optional.of(found);
    }

    private List<Found> byRowOrder() {
        int[] rows = inFileOrder;
        List<Found> found = new ArrayList<>();
        int runStart = 0;
        for (int i = 1; i < rows.length && interval > 0; i++) {
            long before = series.time(rows[i - 1]);
            long after = series.time(rows[i]);
            if (after < before - Trace.DUPLICATE_SECONDS) {
                int from = i;
                while (from > runStart && series.time(rows[from - 1]) >= after - slack) {
                    from--;
                }
                int to = i + 1;
                while (to < rows.length
                        && series.time(rows[to]) >= series.time(rows[to - 1])
                        && series.time(rows[to]) <= before + slack) {
                    to++;
                }
                boolean reachesOutside = from > runStart || (to < rows.length && series.time(rows[to]) > before);
                if (before - after <= LARGEST_JUMP
                        && reachesOutside
                        && passes(Arrays.copyOfRange(rows, from, i), Arrays.copyOfRange(rows, i, to))
                                .followEachOther(oneDevice, true)) {
                    found.add(at(rows, i, before + interval - after));
                }
                runStart = i;
            }
        }
        return found;
    }

    /** Three rows within one interval are crowded. A stretch of those, twice as dense as usual and shorter than the largest jump, may be two passes. */
    private List<Found> byInterleaving() {
        List<Found> found = new ArrayList<>();
        int from = -1;
        int to = -1;
        for (int i = 0; i < byTime.length && interval > 0; i++) {
            boolean crowded = i + 2 < byTime.length && sortedTime(i + 2) - sortedTime(i) <= interval + slack;
            if (crowded) {
                from = from < 0 ? i : from;
                to = i + 3;
            } else if (from >= 0
                    && (i == byTime.length - 1 || sortedTime(i) - sortedTime(to - 1) > Trace.GAP_SECONDS)) {
                if (isTwiceAsDense(from, to) && sortedTime(to - 1) - sortedTime(from) > LARGEST_JUMP) {
                    // No clock does that. The series holds two sources, which shorter stretches of it then do too.
                    return List.of();
                }
                interleaved(from, to).ifPresent(found::add);
                from = -1;
            }
        }
        return found;
    }

    private boolean isTwiceAsDense(int from, int to) {
        double density = (to - from - 2.0) * interval / (double) (sortedTime(to - 1) - sortedTime(from));
        return density >= 1.3 && density <= 2.3;
    }

    private Optional<Found> interleaved(int from, int to) {
        if (!isTwiceAsDense(from, to) || (from == 0 && to == byTime.length)) {
            return Optional.empty();
        }
        int[] window = Arrays.copyOfRange(byTime, from, to);
        Set<Integer> second = secondPass(window);
        int[] firstRows =
                Arrays.stream(window).filter(row -> !second.contains(row)).toArray();
        int[] secondRows = Arrays.stream(window).filter(second::contains).toArray();
        if (!isWholePass(firstRows)
                || !isWholePass(secondRows)
                || returnsToBeat(firstRows, secondRows, to)
                || !passes(firstRows, secondRows).followEachOther(oneDevice, false)) {
            return Optional.empty();
        }
        long before = series.time(firstRows[firstRows.length - 1]);
        long after = series.time(secondRows[0]);
        return Optional.of(new Found(
                new ClockJump(before, after, before + interval - after),
                () -> IntStream.concat(Arrays.stream(secondRows), Arrays.stream(byTime, to, byTime.length))));
    }

    /** A sensor's own readings keep their beat. Scans and fingersticks among them do not. */
    private boolean isWholePass(int[] rows) {
        long onBeat = IntStream.range(1, rows.length)
                .filter(i -> Math.abs(series.time(rows[i]) - series.time(rows[i - 1]) - interval) <= slack)
                .count();
        return onBeat >= SHORTEST_PASS - 1
                && onBeat * interval >= SHORTEST_PASS_SECONDS
                && 4 * onBeat >= 3L * (rows.length - 1);
    }

    /** Whether the readings after two passes go on from the first, so that the second was only a visitor. */
    private boolean returnsToBeat(int[] first, int[] second, int next) {
        long end = series.time(second[second.length - 1]);
        return next < byTime.length
                && sortedTime(next) - end <= Trace.GAP_SECONDS
                && offBeat(sortedTime(next) - end) > slack
                && offBeat(sortedTime(next) - series.time(first[first.length - 1])) <= slack;
    }

    /** Passes on the same beat come in pairs, and are told apart by their values. Others are told apart by their beats. */
    private Set<Integer> secondPass(int[] window) {
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i + 1 < window.length; i++) {
            if (series.time(window[i + 1]) - series.time(window[i]) <= slack) {
                pairs.add(new int[] {window[i], window[++i]});
            }
        }
        if (4 * pairs.size() >= window.length) {
            return byValues(window, pairs);
        }
        Set<Integer> second = new HashSet<>();
        long lastOfFirst = series.time(window[0]);
        long lastOfSecond = Stamp.INVALID;
        for (int row : window) {
            long time = series.time(row);
            if (offBeat(time - lastOfFirst) <= (lastOfSecond == Stamp.INVALID ? slack : offBeat(time - lastOfSecond))) {
                lastOfFirst = time;
            } else {
                lastOfSecond = time;
                second.add(row);
            }
        }
        return second;
    }

    private Set<Integer> byValues(int[] window, List<int[]> pairs) {
        IntToDoubleFunction value = series.raw()::value;
        long firstPair = series.time(pairs.get(0)[0]);
        long lastPair = series.time(pairs.get(pairs.size() - 1)[1]);
        int last = window[window.length - 1];
        Set<Integer> second = new HashSet<>(new SmoothestSplit(value, pairs)
                .secondPass(
                        series.time(window[0]) < firstPair ? window[0] : -1, series.time(last) > lastPair ? last : -1));
        Set<Integer> paired =
                pairs.stream().flatMapToInt(Arrays::stream).boxed().collect(Collectors.toSet());
        // A row whose twin was missed goes with the pass that it continues.
        double[] latest = {Double.NaN, Double.NaN};
        for (int row : window) {
            double own = value.applyAsDouble(row);
            if (!paired.contains(row)
                    && (series.time(row) > lastPair || Math.abs(own - latest[1]) < Math.abs(own - latest[0]))) {
                second.add(row);
            }
            latest[second.contains(row) ? 1 : 0] = own;
        }
        return second;
    }

    private Passes passes(int[] first, int[] second) {
        return new Passes(series.trace(first, toMgDl), series.trace(second, toMgDl), interval);
    }

    private Found at(int[] rows, int firstAfter, long shift) {
        return new Found(
                new ClockJump(series.time(rows[firstAfter - 1]), series.time(rows[firstAfter]), shift),
                () -> Arrays.stream(rows, firstAfter, rows.length));
    }

    private boolean areFew(List<Found> found) {
        return found.size() <= JUMPS_IN_ANY_CASE
                || (found.size() <= MOST_JUMPS
                        && (long) found.size() * SECONDS_PER_JUMP <= sortedTime(byTime.length - 1) - sortedTime(0));
    }

    /** A twelve-hour clock without AM and PM seems to go back every day. */
    private boolean lacksAfternoons(List<Found> found) {
        return !found.isEmpty()
                && Arrays.stream(byTime)
                        .allMatch(row -> Stamp.secondOfDay(series.raw().stamp(row)) < 13 * 3600)
                && found.stream().anyMatch(each -> each.jump().shift() > 11 * 3600);
    }

    /** Whether most rows are followed by one at this distance, whatever lies between. */
    private boolean isBeat(int seconds) {
        int count = Math.min(SAMPLE, byTime.length - 1);
        int followed = 0;
        for (int k = 0; k < count; k++) {
            int i = (int) ((long) k * (byTime.length - 1) / count);
            int next = i + 1;
            while (next < Math.min(byTime.length - 1, i + 30)
                    && sortedTime(next) - sortedTime(i) < seconds - slack(seconds)) {
                next++;
            }
            followed += Math.abs(sortedTime(next) - sortedTime(i) - seconds) <= slack(seconds) ? 1 : 0;
        }
        return count > 0 && 10 * followed >= 7 * count;
    }

    private static int slack(int interval) {
        return interval >= 900 ? 60 : Math.min(Trace.DUPLICATE_SECONDS, interval / 6);
    }

    private long offBeat(long elapsed) {
        return Math.abs(elapsed - interval * Math.round((double) elapsed / interval));
    }

    private long sortedTime(int index) {
        return series.time(byTime[index]);
    }

    private int[] oldestFirst(int[] rows) {
        int forward = 0;
        for (int i = 1; i < rows.length; i++) {
            forward += Long.signum(series.time(rows[i]) - series.time(rows[i - 1]));
        }
        return forward >= 0
                ? rows
                : IntStream.range(0, rows.length)
                        .map(i -> rows[rows.length - 1 - i])
                        .toArray();
    }
}

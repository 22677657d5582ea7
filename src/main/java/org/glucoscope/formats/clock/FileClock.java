package org.glucoscope.formats.clock;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** The instants of all that a file says about one subject. A change of the clock that one series shows also moves the others, and the meals. */
public final class FileClock {
    private static final int SHORTEST_GAP = 20 * 60;

    private final DateOrder order;
    private final ZoneRules rules;
    private final Map<RawSeries, TimedSeries> timed = new LinkedHashMap<>();
    private final Map<RawSeries, long[]> shifts = new HashMap<>();
    private final List<ClockJump> jumps = new ArrayList<>();
    private final ClockPlan plan;

    /**
     * @param toMgDl The factor of a series' unit.
     * @param usable Whether a row has a value that is to be timed.
     * @param oneDevice Whether a series cannot hold two sensors at once.
     */
    public FileClock(
            Collection<RawSeries> all,
            DateOrder order,
            ZoneRules rules,
            ToDoubleFunction<RawSeries> toMgDl,
            BiPredicate<RawSeries, Integer> usable,
            boolean oneDevice) {
        this.order = order;
        this.rules = rules;
        for (RawSeries raw : all) {
            long[] seconds = new long[raw.size()];
            Arrays.setAll(seconds, i -> usable.test(raw, i) ? Stamp.clockSeconds(raw.stamp(i), order) : Stamp.INVALID);
            TimedSeries series = new TimedSeries(raw, seconds, rules);
            timed.put(raw, series);
            if (raw.channel().isGlucose() && series.isOnWallClock()) {
                new JumpFinder(series, toMgDl.applyAsDouble(raw), oneDevice).find();
                series.jumps().stream()
                        .filter(jump -> jumps.stream().noneMatch(jump::isSameAs))
                        .forEach(jumps::add);
            }
        }
        jumps.sort(Comparator.comparingLong(jump -> Math.min(jump.before(), jump.after())));
        List<long[]> gaps = jumps.isEmpty() ? List.of() : gaps();
        plan = ClockPlan.of(jumps, gaps);
        if (!jumps.isEmpty()) {
            timed.values().stream()
                    .filter(TimedSeries::isOnWallClock)
                    .forEach(series -> shifts.put(series.raw(), shiftsOf(series, gaps)));
        }
    }

    /** For each row its instant, or {@link Stamp#INVALID} if it has none. */
    public IntToLongFunction instants(RawSeries raw) {
        TimedSeries series = requireNonNull(timed.get(raw));
        long[] shift = shifts.get(raw);
        return shift == null
                ? series::time
                : row -> series.time(row) == Stamp.INVALID ? Stamp.INVALID : series.time(row) + shift[row];
    }

    /** The same before any jump of the clock is made up for. */
    public IntToLongFunction asShown(RawSeries raw) {
        return requireNonNull(timed.get(raw))::time;
    }

    /** Of a lone stamp, such as a meal's. */
    public @Nullable Instant instant(long stamp) {
        Instant inZone = Stamp.instant(stamp, order, rules);
        return inZone == null || Stamp.hasOffset(stamp)
                ? inZone
                : inZone.plusSeconds(plan.shiftAt(inZone.getEpochSecond()));
    }

    public boolean guessedRepeatedHour() {
        return timed.values().stream()
                .anyMatch(series -> series.raw().channel().isGlucose() && series.guessedRepeatedHour());
    }

    public List<Finding> findings() {
        boolean guessed = timed.values().stream().anyMatch(TimedSeries::guessedJump);
        return jumps.stream()
                .map(jump -> {
                    long minutes = Math.round(Math.abs((double) jump.shift()) / 60);
                    Instant before = Instant.ofEpochSecond(jump.before() + plan.shiftAt(jump.before()));
                    return new Finding(
                            WarningCode.DEVICE_CLOCK_CHANGED,
                            before.minusSeconds(Math.max(0, jump.before() - jump.after())),
                            before.plusSeconds(Math.max(0, jump.shift())),
                            "The device's clock went " + (jump.shift() > 0 ? "back" : "forward") + " by " + minutes / 60
                                    + " h " + minutes % 60 + " min. The readings are kept in "
                                    + (guessed ? "the order that gives the smoothest curve" : "their true order")
                                    + ", and days and nights follow the device's clock.");
                })
                .toList();
    }

    /** Where the file shows its local time: beside each reading, in the readings' times, or by a clock that jumped. */
    public List<LocalOffset> localOffsets() {
        LocalOffsets offsets = new LocalOffsets();
        timed.forEach((raw, series) -> {
            if (raw.channel().isGlucose()
                    && (raw.hasLocalOffsets() || !series.isOnWallClock() || shifts.containsKey(raw))) {
                IntToLongFunction instants = instants(raw);
                offsets.add(
                        TimedSeries.sorted(series.rows(), instants),
                        instants,
                        row -> raw.hasLocalOffsets()
                                ? 60 * raw.localOffsetMinutes(row)
                                : (int) (Stamp.clockSeconds(raw.stamp(row), order) - instants.applyAsLong(row)));
            }
        });
        return offsets.stretches();
    }

    private long[] shiftsOf(TimedSeries series, List<long[]> gaps) {
        long[] shift = new long[series.raw().size()];
        for (ClockJump jump : ClockPlan.of(
                        jumps.stream().filter(seen -> !series.ignores(seen)).toList(), gaps)
                .jumps()) {
            IntStream.range(0, shift.length).filter(series.after(jump)).forEach(row -> shift[row] += jump.shift());
        }
        return shift;
    }

    private List<long[]> gaps() {
        long[] times = timed.values().stream()
                .filter(series -> series.raw().channel().isGlucose())
                .flatMapToLong(series -> Arrays.stream(series.rows()).mapToLong(series::time))
                .sorted()
                .toArray();
        return IntStream.range(1, times.length)
                .filter(i -> times[i] - times[i - 1] > SHORTEST_GAP)
                .mapToObj(i -> new long[] {times[i - 1], times[i]})
                .toList();
    }
}

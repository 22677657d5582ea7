package org.glucoscope.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The trace that an analysis runs on. It starts from the sensor that covers the most time, and the others fill in where it has no
 * readings. A copy of a sensor adds only what the original lacks.
 *
 * @param leftOut The sensors with readings that are neither used nor copies.
 * @param comparisons Of every other sensor that was worn at the same time, also one that was not wanted.
 */
public record SensorChoice(
        Trace trace, List<String> sensors, List<String> leftOut, List<SensorComparison> comparisons) {
    private static final Pattern DEVICE_PART = Pattern.compile("(-[0-9a-f]{6})?(" + Strands.SUFFIX + "\\d?)?$");

    /** Sensors differ in level, so one that was worn alongside fills only where this many intervals or a whole gap are missing. */
    private static final double HOLE_INTERVALS = 3.5;

    /** The same sensors, with the sources that share a name taken apart and named as in cgm, cgm-other and cgm-other2. */
    public static SortedMap<String, Trace> sources(Map<String, Trace> bySensor) {
        SortedMap<String, Trace> sources = new TreeMap<>(bySensor);
        bySensor.forEach((name, trace) -> {
            List<Trace> strands = Strands.of(trace);
            List<String> names = List.of(name, name + Strands.SUFFIX, name + Strands.SUFFIX + 2)
                    .subList(0, strands.size());
            if (names.stream().skip(1).noneMatch(bySensor::containsKey)) {
                IntStream.range(0, strands.size()).forEach(i -> sources.put(names.get(i), strands.get(i)));
            }
        });
        return sources;
    }

    public static SensorChoice of(Map<String, Trace> bySensor, @Nullable String wanted) {
        return of(bySensor, wanted, Period.ALL);
    }

    /** {@code wanted} is a sensor's name, or the part before a dash for all of one family; null takes them all. Only the period is reported on. */
    public static SensorChoice of(Map<String, Trace> bySensor, @Nullable String wanted, Period period) {
        String name = wanted == null ? null : Channel.sensorName(wanted);
        Trace joined = Trace.EMPTY;
        List<String> used = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        List<SensorComparison> comparisons = new ArrayList<>();
        for (Map.Entry<String, Trace> candidate : inOrderOfUse(bySensor, name)) {
            String sensor = candidate.getKey();
            Trace own = candidate.getValue();
            OptionalLong delay = Copies.delay(joined, own);
            boolean alongside = delay.isEmpty() && Copies.concurrent(joined, own.within(period)).length > 0;
            if (alongside) {
                SensorComparison.of(joined, sensor, own.within(period)).ifPresent(comparisons::add);
            }
            if (matches(sensor, name)) {
                Trace wider = joined.isEmpty() ? own : join(joined, own, delay, used.size() == 1);
                if (wider.span(period).size() > joined.span(period).size()) {
                    used.add(sensor);
                }
                if (alongside) {
                    leftOut.add(sensor);
                }
                joined = wider;
            }
        }
        return new SensorChoice(joined, used, leftOut, comparisons);
    }

    public static boolean matches(String sensor, @Nullable String wanted) {
        return wanted == null || sensor.equals(wanted) || sensor.startsWith(wanted + "-");
    }

    /** A sensor's name without what tells it from others of its make. */
    public static String family(String sensor) {
        return DEVICE_PART.matcher(sensor).replaceFirst("");
    }

    private static List<Map.Entry<String, Trace>> inOrderOfUse(Map<String, Trace> bySensor, @Nullable String wanted) {
        Map<String, Long> covered = new HashMap<>();
        bySensor.forEach((sensor, trace) -> covered.put(sensor, bySensor.size() == 1 ? 0 : trace.coveredMinutes()));
        return new TreeMap<>(bySensor)
                .entrySet().stream()
                        .filter(entry -> !entry.getValue().isEmpty())
                        .sorted(Comparator.comparing(
                                        (Map.Entry<String, Trace> entry) -> !matches(entry.getKey(), wanted))
                                .thenComparingLong(entry -> -requireNonNull(covered.get(entry.getKey()))))
                        .toList();
    }

    private static Trace join(Trace base, Trace other, OptionalLong delay, boolean baseIsOneSensor) {
        if (delay.isEmpty()) {
            return fill(base, other, Copies.concurrent(base, other).length > 2, false);
        }
        // Of two whole copies, the earlier has the sensor's own times.
        return delay.getAsLong() < 0 && baseIsOneSensor && 10 * other.coveredMinutes() >= 9 * base.coveredMinutes()
                ? fill(other, base.shifted(delay.getAsLong()), false, true)
                : fill(base, other.shifted(-delay.getAsLong()), false, true);
    }

    /**
     * Adds the readings of {@code other} that fall where the base has none. Taking over from the base, or handing over to it, starts a
     * wear period. Taking turns with it, as a phone and a reader of one sensor do, does not.
     */
    private static Trace fill(Trace base, Trace other, boolean wornAlongside, boolean isCopy) {
        int[] free = IntStream.range(0, other.size())
                .filter(i -> isFree(base, other.time(i), wornAlongside, isCopy))
                .toArray();
        boolean sameSensor =
                isCopy || (!wornAlongside && Arrays.stream(free).anyMatch(i -> isWithinWear(base, other.time(i))));
        TraceBuilder joined = new TraceBuilder(base.size() + free.length).add(base, new Span(0, base.size()));
        int lastPlace = -1;
        for (int i : free) {
            int place = base.indexFrom(other.time(i));
            boolean takesOver = place != lastPlace && !sameSensor && !isWithinWear(base, other.time(i));
            joined.add(other.time(i), other.value(i), other.flags(i) | (takesOver && place > 0 ? Flags.WEAR_START : 0));
            if (takesOver && place < base.size()) {
                joined.add(base.time(place), base.value(place), Flags.WEAR_START);
            }
            lastPlace = place;
        }
        return free.length == 0 ? base : joined.build();
    }

    private static boolean isFree(Trace base, long time, boolean wornAlongside, boolean isCopy) {
        int next = base.indexFrom(time);
        int nearest = base.nearest(time);
        long distance = Math.abs(base.time(nearest) - time);
        long hole = next == 0 || next == base.size() ? Long.MAX_VALUE : base.time(next) - base.time(next - 1);
        if (hole > Trace.GAP_SECONDS && !isCopy && !wornAlongside) {
            return distance > Trace.DUPLICATE_SECONDS;
        }
        long interval = 60L * base.weight(nearest);
        return distance > Math.max(Trace.DUPLICATE_SECONDS, interval / 2)
                && (!wornAlongside || (double) hole > Math.min(Trace.GAP_SECONDS, HOLE_INTERVALS * (double) interval));
    }

    private static boolean isWithinWear(Trace trace, long time) {
        int next = trace.indexFrom(time);
        return next > 0
                && next < trace.size()
                && !trace.has(next, Flags.WEAR_START)
                && trace.time(next) - trace.time(next - 1) <= Trace.WEAR_BREAK_SECONDS;
    }
}

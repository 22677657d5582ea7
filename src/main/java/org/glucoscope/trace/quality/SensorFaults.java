package org.glucoscope.trace.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Finds the shapes that a faulty sensor makes: a flat line, a jump, and the dip of being lain on. */
public final class SensorFaults {
    private static final int STUCK_MINUTES = 180;

    /** A sensor's limit, which a file may give as a plain number, is flat for as long as glucose is beyond it. */
    private static final int STUCK_AT_LIMIT_MINUTES = 720;

    private static final double LOW_LIMIT = 40.5;
    private static final double HIGH_LIMIT = 399;

    /** Glucose hardly ever moves by more than 5 mg/dL a minute. A jump is three times that, and more than noise. */
    private static final double JUMP_PER_MINUTE = 15;

    private static final double SMALLEST_JUMP = 75;
    private static final double LOWEST_REPORTED = 20;
    private static final double HIGHEST_REPORTED = 601;

    private static final double LOW = 70;
    private static final double COMPRESSION_FALL = 30;
    private static final int COMPRESSION_EDGE_SECONDS = 20 * 60;
    private static final int LONGEST_COMPRESSION_MINUTES = 120;
    private static final double STEADY_MG_DL = 15;
    private static final double NIGHT_FROM = 22;
    private static final double NIGHT_TO = 8;

    private SensorFaults() {}

    /** Stretches of one value. */
    public static List<Span> stuck(Trace trace) {
        List<Span> found = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= trace.size(); i++) {
            if (i == trace.size() || trace.value(i) != trace.value(from) || !trace.follows(i)) {
                boolean atLimit = trace.has(from, Flags.LOW | Flags.HIGH)
                        || trace.value(from) <= LOW_LIMIT
                        || trace.value(from) >= HIGH_LIMIT;
                if (trace.minutesBetween(from, i - 1) >= (atLimit ? STUCK_AT_LIMIT_MINUTES : STUCK_MINUTES)) {
                    found.add(new Span(from, i));
                }
                from = i;
            }
        }
        return found;
    }

    /** Runs of readings at either end of a jump, or beyond the range of every sensor. A change of sensor is no jump. */
    public static List<Span> implausible(Trace trace) {
        return runs(
                trace,
                i -> trace.value(i) < LOWEST_REPORTED
                        || trace.value(i) > HIGHEST_REPORTED
                        || jumpsTo(trace, i)
                        || jumpsTo(trace, i + 1));
    }

    /** Lows at night that fall quickly from a steady level, and as quickly return to it. A real low can do the same. */
    public static List<Span> compressionLows(Trace trace, LocalClock clock) {
        return runs(trace, i -> trace.value(i) < LOW).stream()
                .filter(low -> {
                    double hour = clock.hourOfDay(trace.time(low.from()));
                    long start = trace.time(low.from()) - COMPRESSION_EDGE_SECONDS;
                    double before = trace.valueAt(start);
                    double after = trace.valueAt(trace.time(low.last()) + COMPRESSION_EDGE_SECONDS);
                    return (hour >= NIGHT_FROM || hour < NIGHT_TO)
                            && trace.minutesBetween(low.from(), low.last()) <= LONGEST_COMPRESSION_MINUTES
                            && Math.min(before, after) - Math.max(trace.value(low.from()), trace.value(low.last()))
                                    >= COMPRESSION_FALL
                            && Math.abs(trace.valueAt(start - 30 * 60) - before) <= STEADY_MG_DL
                            && Math.abs(after - before) <= 2 * STEADY_MG_DL;
                })
                .toList();
    }

    private static boolean jumpsTo(Trace trace, int i) {
        return trace.follows(i)
                && !trace.has(i, Flags.WEAR_START)
                && Math.abs(trace.value(i) - trace.value(i - 1))
                        >= Math.max(SMALLEST_JUMP, JUMP_PER_MINUTE * trace.minutesBetween(i - 1, i));
    }

    private static List<Span> runs(Trace trace, IntPredicate test) {
        List<Span> runs = new ArrayList<>();
        for (int from = 0; from < trace.size(); from++) {
            if (test.test(from)) {
                int to = from + 1;
                while (trace.follows(to) && test.test(to)) {
                    to++;
                }
                runs.add(new Span(from, to));
                from = to - 1;
            }
        }
        return runs;
    }
}

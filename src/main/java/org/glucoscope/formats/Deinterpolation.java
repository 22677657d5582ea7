package org.glucoscope.formats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/**
 * Recovers a sensor's own readings from a series that was interpolated linearly to one minute. The readings are where
 * the line bends, and between bends wherever every step of the sensor's interval lands on a whole number. A straight
 * stretch that fails that test bridged a gap, and is left as one.
 */
final class Deinterpolation {
    static final Warning WARNING = new Warning(
            WarningCode.INTERPOLATION_REMOVED,
            "The file holds values interpolated to one minute. Only the sensors' own readings are kept.");

    /** Below the smallest bend that whole numbers 15 minutes apart can make, and above rounding to two decimals. */
    private static final double TOLERANCE = 0.025;

    private Deinterpolation() {}

    static Trace of(Trace grid, int intervalMinutes) {
        TraceBuilder kept = new TraceBuilder();
        long lastStandIn = Long.MIN_VALUE / 2;
        for (Span run : grid.splitAtSpacingsAbove(60)) {
            int[] bends = IntStream.range(run.from() + 1, run.last())
                    .filter(i -> Math.abs(grid.value(i - 1) - 2 * grid.value(i) + grid.value(i + 1)) > TOLERANCE)
                    .toArray();
            if (run.size() <= intervalMinutes) {
                // Where rows are missing no bend can be seen, so rows about an interval apart stand in for the
                // readings.
                for (int i = run.from(); i < run.to(); i++) {
                    if (grid.time(i) - lastStandIn >= 55L * intervalMinutes) {
                        kept.add(grid, new Span(i, i + 1));
                        lastStandIn = grid.time(i);
                    }
                }
                continue;
            }
            lastStandIn = grid.time(run.last()) - 30L * intervalMinutes;
            if (bends.length == 0) {
                keepSteps(grid, run.from() - intervalMinutes, intervalMinutes, run.to(), kept);
                continue;
            }
            keepSteps(grid, bends[0], -intervalMinutes, run.from() - 1, kept);
            for (int i = 0; i < bends.length; i++) {
                kept.add(grid, new Span(bends[i], bends[i] + 1));
                keepSteps(
                        grid,
                        bends[i],
                        intervalMinutes,
                        i + 1 < bends.length ? bends[i + 1] - intervalMinutes / 2 : run.to(),
                        kept);
            }
        }
        return kept.build();
    }

    /** Keeps every step between two indices, both left out, if all of them are whole numbers. */
    private static void keepSteps(Trace grid, int start, int step, int end, TraceBuilder kept) {
        int[] steps = IntStream.iterate(start + step, i -> step > 0 ? i < end : i > end, i -> i + step)
                .toArray();
        if (Arrays.stream(steps).allMatch(i -> Math.abs(grid.value(i) - Math.rint(grid.value(i))) < TOLERANCE)) {
            Arrays.stream(steps).forEach(i -> kept.add(grid, new Span(i, i + 1)));
        }
    }
}

package org.glucoscope.metrics.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Trace;

/** The ambulatory glucose profile: percentiles by local time of day, smoothed around the clock. */
public final class Agp {
    public static final int STEP_MINUTES = 15;
    public static final int POINTS = 1440 / STEP_MINUTES;

    private static final double[] PROBABILITIES = {0.05, 0.25, 0.5, 0.75, 0.95};
    /** Triangular smoothing over this many steps on either side. */
    private static final int REACH = 3;

    private Agp() {}

    /**
     * The curves of the 5th, 25th, 50th, 75th and 95th percentile at each quarter hour. Each point starts from the readings within 15
     * minutes of it, and is NaN if there are none.
     */
    public static double[][] curves(Trace trace, LocalClock clock) {
        List<IntStream.Builder> near =
                Stream.generate(IntStream::builder).limit(POINTS).toList();
        for (int i = 0; i < trace.size(); i++) {
            int before = clock.secondOfDay(trace.time(i)) / (60 * STEP_MINUTES);
            near.get(before).add(i);
            near.get((before + 1) % POINTS).add(i);
        }
        List<Readings> pools = near.stream()
                .map(indices -> new Readings(trace, indices.build().toArray()))
                .toList();
        return Arrays.stream(PROBABILITIES)
                .mapToObj(p -> smooth(Vectors.of(pools, pool -> pool.count() == 0 ? Double.NaN : pool.quantile(p))))
                .toArray(double[][]::new);
    }

    private static double[] smooth(double[] raw) {
        return Vectors.of(POINTS, point -> {
            double sum = 0;
            double weights = 0;
            for (int offset = -REACH; offset <= REACH; offset++) {
                double value = raw[Math.floorMod(point + offset, POINTS)];
                double weight = Double.isNaN(value) ? 0 : REACH + 1 - Math.abs(offset);
                sum += weight == 0 ? 0 : weight * value;
                weights += weight;
            }
            return Double.isNaN(raw[point]) ? Double.NaN : sum / weights;
        });
    }
}

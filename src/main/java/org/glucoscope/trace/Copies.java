package org.glucoscope.trace;

import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Recognises one sensor's readings in two traces, as two uploaders make them: the same values, some constant time apart. */
public final class Copies {
    private static final int LONGEST_DELAY_SECONDS = 6 * 3600;
    private static final int FEWEST_PAIRS = 3;
    private static final int SAMPLE = 60;
    private static final double AGREEING = 0.9;

    /** Enough for a copy that was rounded to a tenth of a mmol/L. */
    private static final double ROUNDING = 1;

    private Copies() {}

    /** The seconds by which {@code other} follows {@code base}, if it is a copy. They must overlap by at least that much. */
    public static OptionalLong delay(Trace base, Trace other) {
        int[] shared = concurrent(base, other);
        if (shared.length < FEWEST_PAIRS) {
            return OptionalLong.empty();
        }
        int count = Math.min(SAMPLE, shared.length);
        int[] sample = IntStream.range(0, count)
                .map(i -> shared[(int) ((long) i * shared.length / count)])
                .toArray();
        int middle = sample[count / 2];
        long step = 60L * base.weight(base.nearest(other.time(middle)));
        long phase = other.time(middle) - base.time(base.nearest(other.time(middle)));
        long reach = Math.min(LONGEST_DELAY_SECONDS, shared.length * 60L * other.weight(middle) / 2) / step;
        double best = 0;
        long bestDelay = 0;
        // By rising size, so that of delays that fit a flat trace equally well the shortest is taken.
        for (int k = 0; k <= 2 * reach && best < 1; k++) {
            long delay = phase + step * (k % 2 == 0 ? -k / 2 : (k + 1) / 2);
            double score = agreement(base, other, sample, delay, step);
            if (score > best) {
                best = score;
                bestDelay = delay;
            }
        }
        return best > 0 ? OptionalLong.of(bestDelay) : OptionalLong.empty();
    }

    /** The readings of {@code other} for whose time {@code base} has a reading too. */
    static int[] concurrent(Trace base, Trace other) {
        return base.isEmpty()
                ? new int[0]
                : IntStream.range(other.indexFrom(base.time(0)), other.indexFrom(base.time(base.size() - 1) + 1))
                        .filter(i -> Math.abs(base.time(base.nearest(other.time(i))) - other.time(i))
                                <= 30L * base.weight(base.nearest(other.time(i))))
                        .toArray();
    }

    /** 0 unless nearly all pairs agree. Then 1 if they are identical, and less the more they differ. */
    private static double agreement(Trace base, Trace other, int[] sample, long delay, long step) {
        int pairs = 0;
        int misses = 0;
        double differences = 0;
        for (int i : sample) {
            int twin = base.nearest(other.time(i) - delay);
            if (Math.abs(base.time(twin) + delay - other.time(i)) <= step / 2) {
                double difference = Math.abs(base.value(twin) - other.value(i));
                pairs++;
                differences += Math.min(difference, 2 * ROUNDING);
                if (difference > ROUNDING && ++misses > (1 - AGREEING) * sample.length) {
                    return 0;
                }
            }
        }
        return pairs < Math.max(FEWEST_PAIRS, sample.length / 2) || misses > (1 - AGREEING) * pairs
                ? 0
                : 1 / (1 + differences / pairs);
    }
}

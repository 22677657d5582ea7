package org.glucoscope.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cases with similar predictions.
 *
 * @param n How many.
 * @param predicted Their mean prediction.
 * @param observed Their mean outcome.
 */
public record CalibrationBin(int n, double predicted, double observed) {
    /** Bins of equal size, by rising prediction. */
    public static List<CalibrationBin> of(double[] observed, double[] predicted, int bins) {
        int n = observed.length;
        int[] order = Vectors.order(predicted);
        return IntStream.range(0, bins)
                .mapToObj(bin -> Arrays.copyOfRange(order, bin * n / bins, (bin + 1) * n / bins))
                .filter(rows -> rows.length > 0)
                .map(rows -> new CalibrationBin(
                        rows.length,
                        Stats.mean(Vectors.pick(predicted, rows)),
                        Stats.mean(Vectors.pick(observed, rows))))
                .toList();
    }
}

package org.glucoscope.meals.ccr.method;

import java.util.List;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** The mean and SD of each column of some rows, leaving out NaN. */
record Moments(double[] means, double[] sds) {
    /** With fewer meals than this, a subject's moments are drawn towards the population's. */
    static final int ENOUGH_MEALS = 5;

    /** Added to a subject's SD, as a share of the population's, so that a feature that hardly varies is not blown up. */
    private static final double SD_FLOOR = 0.15;

    static Moments of(List<double[]> rows, int width) {
        List<double[]> columns = Lists.of(width, j -> Stats.finite(Vectors.of(rows, row -> row[j])));
        return new Moments(
                Vectors.of(columns, column -> column.length == 0 ? 0 : Stats.mean(column)),
                Vectors.of(columns, column -> Stats.isConstant(column) ? 0 : Stats.sd(column)));
    }

    /** These population moments, moved towards those of a subject's own rows. */
    Moments towards(List<double[]> own) {
        Moments subject = of(own, means.length);
        double share = Math.min(1, (double) own.size() / ENOUGH_MEALS);
        double spreadShare = Stats.clamp((own.size() - 1.0) / (ENOUGH_MEALS - 1), 0, 1);
        return new Moments(
                Vectors.of(means.length, j -> share * subject.means[j] + (1 - share) * means[j]),
                Vectors.of(means.length, j -> spreadShare * subject.sds[j] + (1 - spreadShare + SD_FLOOR) * sds[j]));
    }

    double[] standardise(double[] row) {
        return Vectors.of(row.length, j -> sds[j] > 0 ? (row[j] - means[j]) / sds[j] : 0);
    }
}

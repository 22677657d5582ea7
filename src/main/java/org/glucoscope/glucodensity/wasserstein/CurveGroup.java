package org.glucoscope.glucodensity.wasserstein;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Wasserstein;

/**
 * A group or cluster of subjects.
 *
 * @param name Its name.
 * @param n Its size.
 * @param mean Its mean quantile function, at the probabilities 0.005, 0.015 and so on.
 * @param variance Its mean squared Wasserstein distance from that.
 */
record CurveGroup(String name, int n, double[] mean, double variance) {
    static CurveGroup of(String name, List<double[]> curves, IntPredicate belongs) {
        List<double[]> own = IntStream.range(0, curves.size())
                .filter(belongs)
                .mapToObj(curves::get)
                .toList();
        return new CurveGroup(name, own.size(), Wasserstein.mean(own), Wasserstein.variance(own));
    }
}

package org.glucoscope.meals.ccr.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;

/**
 * Lines 11 to 16 of the paper's algorithm 1: each learner is calibrated, the learners of a run are blended, and the runs
 * are blended. It is fitted on inner out-of-fold predictions only. Predictions are indexed by run, learner and meal.
 */
record Stack(List<List<Blend>> learners, List<Blend> runs, Blend top) {
    static Stack fit(double[][][] outOfFold, double[] labels, double[] weights, boolean calibrate) {
        List<List<Blend>> learners = Arrays.stream(outOfFold)
                .map(run -> Arrays.stream(run)
                        .map(one -> Blend.fit(new double[][] {one}, labels, weights, calibrate))
                        .toList())
                .toList();
        List<Blend> runs = Lists.of(
                outOfFold.length,
                run -> Blend.fit(calibrated(learners.get(run), outOfFold[run]), labels, weights, calibrate));
        return new Stack(learners, runs, Blend.fit(byRun(learners, runs, outOfFold), labels, weights, calibrate));
    }

    double[] apply(double[][][] predictions) {
        return Arrays.stream(top.apply(byRun(learners, runs, predictions)))
                .map(ratio -> Stats.clamp(ratio, 0, 1))
                .toArray();
    }

    private static double[][] byRun(List<List<Blend>> learners, List<Blend> runs, double[][][] predictions) {
        return IntStream.range(0, runs.size())
                .mapToObj(run -> runs.get(run).apply(calibrated(learners.get(run), predictions[run])))
                .toArray(double[][]::new);
    }

    private static double[][] calibrated(List<Blend> learners, double[][] predictions) {
        return IntStream.range(0, predictions.length)
                .mapToObj(j -> learners.get(j).apply(new double[][] {predictions[j]}))
                .toArray(double[][]::new);
    }
}

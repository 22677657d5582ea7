package org.glucoscope.glucodensity.regression.method;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Eigen;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a smoothing criterion: by Newton's method where its Hessian is known, and by BFGS otherwise. The criteria
 * have local optima, so the search starts from several points.
 */
final class SmoothingSearch {
    static final double ROUGHEST = -18;
    /** At this penalty a surface is linear to six digits. */
    static final double SMOOTHEST = 20;

    /** Log smoothing parameters along u and p, the same for every signal. */
    private static final double[][] STARTS = {{2, 2}, {-4, -4}, {-5, 6}, {6, -5}};

    private static final double[] PROBES = {-14, -10, -7, -4, -1, 3, SMOOTHEST};
    private static final double LONGEST_STEP = 5;
    private static final double TOLERANCE = 2e-5;
    private static final int MOST_STEPS = 80;

    private final SmoothingScore score;
    private final int count;

    SmoothingSearch(SmoothingScore score) {
        this.score = score;
        count = score.problem().smoothingParameters();
    }

    SmoothingScore.Evaluation best() {
        SmoothingScore.Evaluation best =
                score.evaluate(Vectors.of(count, j -> SMOOTHEST)).orElseThrow();
        if (count == 0) {
            return best;
        }
        for (double[] start : STARTS) {
            best = better(
                    best, score.evaluate(Vectors.of(count, j -> start[j % 2])).map(this::descend));
        }
        // GCV has many more local optima than REML; moving one parameter far at a time finds most of them.
        for (int round = 0; round < 3 && score.criterion() == Criterion.GCV; round++) {
            SmoothingScore.Evaluation before = best;
            best = probe(best);
            if (before.value() - best.value() < 100 * TOLERANCE) {
                break;
            }
        }
        return best;
    }

    /** The local optimum below a point, or the best of all if the point is not allowed. */
    SmoothingScore.Evaluation near(double[] start) {
        return score.evaluate(start).map(this::descend).orElseGet(this::best);
    }

    private SmoothingScore.Evaluation probe(SmoothingScore.Evaluation from) {
        SmoothingScore.Evaluation best = from;
        for (int j = 0; j < count; j++) {
            double[] centre = best.at();
            int moved = j;
            best = better(
                    best,
                    Arrays.stream(PROBES)
                            .filter(value -> Math.abs(value - centre[moved]) > 2)
                            .boxed()
                            .flatMap(value ->
                                    score.evaluate(Vectors.of(count, l -> l == moved ? value : centre[l])).stream())
                            .min(Comparator.comparingDouble(SmoothingScore.Evaluation::value))
                            .filter(point -> point.value() < from.value() + 1)
                            .map(this::descend));
        }
        return best;
    }

    private static SmoothingScore.Evaluation better(
            SmoothingScore.Evaluation held, Optional<SmoothingScore.Evaluation> found) {
        return found.filter(point -> point.value() < held.value()).orElse(held);
    }

    private SmoothingScore.Evaluation descend(SmoothingScore.Evaluation start) {
        SmoothingScore.Evaluation point = start;
        SmoothingScore.Slope slope = score.slope(point);
        double[][] approximate = IntStream.range(0, count)
                .mapToObj(j -> Vectors.of(count, l -> j == l ? 0.1 : 0))
                .toArray(double[][]::new);
        for (int step = 0; step < MOST_STEPS && count > 0; step++) {
            double[] direction = direction(
                    point.at(),
                    slope.gradient(),
                    requireNonNullElse(slope.hessian(), approximate),
                    slope.hessian() != null);
            if (-Vectors.dot(direction, slope.gradient()) < TOLERANCE) {
                break;
            }
            SmoothingScore.Evaluation next = lineSearch(point, direction);
            if (next == null) {
                break;
            }
            SmoothingScore.Slope nextSlope = score.slope(next);
            if (slope.hessian() == null) {
                updateBfgs(
                        approximate,
                        difference(next.at(), point.at()),
                        difference(nextSlope.gradient(), slope.gradient()));
            }
            point = next;
            slope = nextSlope;
        }
        return point;
    }

    /** A Newton step on the parameters that are free to move, with negative curvature turned positive. */
    private double[] direction(double[] at, double[] gradient, double[][] hessian, boolean exact) {
        int[] free = Resampling.where(
                count,
                j -> Math.abs(gradient[j]) > TOLERANCE / 100
                        && (gradient[j] > 0 ? at[j] > ROUGHEST : at[j] < SMOOTHEST));
        double[] direction = new double[count];
        if (free.length == 0) {
            return direction;
        }
        Eigen eigen = Eigen.of(Arrays.stream(free)
                .mapToObj(j -> Vectors.pick(hessian[j], free))
                .toArray(double[][]::new));
        for (int i = 0; i < free.length; i++) {
            double along = Vectors.dot(eigen.vectors()[i], Vectors.pick(gradient, free));
            double length =
                    Stats.clamp(-along / Math.max(Math.abs(eigen.values()[i]), 1e-9), -LONGEST_STEP, LONGEST_STEP);
            // Towards either end the score decays like an exponential, on which Newton's steps all have length one.
            boolean tail = exact && Math.abs(along) < 0.05 && Math.abs(Math.abs(length) - 1) < 0.15;
            for (int k = 0; k < free.length; k++) {
                direction[free[k]] += (tail ? 4 : 1) * length * eigen.vectors()[i][k];
            }
        }
        return direction;
    }

    private SmoothingScore.@Nullable Evaluation lineSearch(SmoothingScore.Evaluation from, double[] direction) {
        for (double length = 1; length > 1e-3; length /= 3) {
            double share = length;
            Optional<SmoothingScore.Evaluation> trial = score.evaluate(Vectors.of(
                    count, j -> Stats.clamp(from.at()[j] + share * direction[j], ROUGHEST, SMOOTHEST)));
            if (trial.isPresent() && trial.get().value() < from.value()) {
                return trial.get();
            }
        }
        return null;
    }

    private static void updateBfgs(double[][] hessian, double[] step, double[] gradientChange) {
        double[] predicted = Vectors.times(hessian, step);
        double expected = Vectors.dot(step, predicted);
        double curvature = Vectors.dot(step, gradientChange);
        for (int j = 0; j < step.length && expected > 0; j++) {
            // Without positive curvature the update would be indefinite; flattening the model lengthens the next step
            // instead.
            Vectors.addScaled(hessian[j], -(curvature > 1e-12 ? 1 : 0.75) * predicted[j] / expected, predicted);
            if (curvature > 1e-12) {
                Vectors.addScaled(hessian[j], gradientChange[j] / curvature, gradientChange);
            }
        }
    }

    private static double[] difference(double[] a, double[] b) {
        return Vectors.of(a.length, i -> a[i] - b[i]);
    }
}

package org.glucoscope.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.PowellOptimizer;

/**
 * The linear mixed model y = X b + Z u + e, in which each subject has their own u. It is fitted by REML, with b and the residual variance profiled out and
 * the covariance of u written as that variance times L L', as in Bates et al., "Fitting Linear Mixed-Effects Models Using lme4".
 *
 * @param covariance That of the coefficients b.
 * @param subjectCovariance That of u.
 */
public record MixedModel(
        double[] coefficients, double[][] covariance, double[][] subjectCovariance, double residualVariance) {
    /** One observation, with its rows of X and Z. Subjects are numbered. */
    public record Observation(int subject, double[] fixed, double[] random, double value) {}

    /** The sums Z'Z and Z'[X y] of one subject. */
    private record SubjectSums(double[][] zz, double[][] zw) {}

    private record Profiled(MixedModel model, double deviance) {}

    /**
     * Nothing if the columns of X are collinear, or fit y exactly.
     *
     * @param ridge A penalty on every coefficient but the first.
     */
    public static Optional<MixedModel> fit(List<Observation> observations, double ridge) {
        int effects = observations.get(0).random().length;
        double[][] total = products(observations, MixedModel::withValue, MixedModel::withValue);
        IntStream.range(1, total.length - 1).forEach(j -> total[j][j] += ridge);
        if (Cholesky.of(total, Vectors.of(total.length, j -> -1e-11 * total[j][j]))
                .isEmpty()) {
            return Optional.empty();
        }
        List<SubjectSums> subjects = observations.stream()
                .collect(Collectors.groupingBy(Observation::subject, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new SubjectSums(
                        products(own, Observation::random, Observation::random),
                        products(own, Observation::random, MixedModel::withValue)))
                .toList();
        Function<double[], Optional<Profiled>> at =
                lower -> profile(subjects, total, observations.size(), columnsOfL(lower, effects));
        double[] start = IntStream.range(0, effects)
                .flatMap(column -> IntStream.range(column, effects).map(row -> row - column))
                .mapToDouble(offset -> offset == 0 ? 0.5 : 0)
                .toArray();
        double[] best = new PowellOptimizer(1e-9, 1e-9, 1e-6, 1e-6)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new ObjectiveFunction(
                                lower -> at.apply(lower).map(Profiled::deviance).orElse(1e100)))
                .getPoint();
        return at.apply(best).map(Profiled::model);
    }

    public double standardError(int column) {
        return Math.sqrt(covariance[column][column]);
    }

    /** What is known of a subject before any observation of them. */
    public SubjectEffects newSubject() {
        return new SubjectEffects(this, new double[subjectCovariance.length], subjectCovariance);
    }

    /** By Woodbury's identity, each subject takes (L'Z'W)' (I + L'Z'Z L)^-1 (L'Z'W) from the sums W'W, where W is [X y]. */
    private static Optional<Profiled> profile(
            List<SubjectSums> subjects, double[][] total, int count, double[][] columnsOfL) {
        double[][] left = Arrays.stream(total).map(double[]::clone).toArray(double[][]::new);
        double[] ones = Vectors.of(columnsOfL.length, k -> 1);
        double logDeterminant = 0;
        for (SubjectSums subject : subjects) {
            Optional<Cholesky> own =
                    Cholesky.of(times(times(columnsOfL, subject.zz()), Vectors.transpose(columnsOfL)), ones);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            logDeterminant += own.get().logDeterminant();
            double[][] whitened = Arrays.stream(Vectors.transpose(times(columnsOfL, subject.zw())))
                    .map(own.get()::whiten)
                    .toArray(double[][]::new);
            for (int j = 0; j < left.length; j++) {
                Vectors.addScaled(left[j], -1, Vectors.times(whitened, whitened[j]));
            }
        }
        int width = left.length - 1;
        double ofSubjects = logDeterminant;
        return Cholesky.of(Arrays.stream(left, 0, width)
                        .map(row -> Arrays.copyOf(row, width))
                        .toArray(double[][]::new))
                .map(factor -> {
                    double[] coefficients = factor.solve(Arrays.copyOf(left[width], width));
                    double variance = (left[width][width] - Vectors.dot(coefficients, left[width])) / (count - width);
                    return new Profiled(
                            new MixedModel(
                                    coefficients,
                                    Vectors.scaled(factor.inverse(), variance),
                                    Vectors.scaled(Vectors.gram(Vectors.transpose(columnsOfL)), variance),
                                    variance),
                            ofSubjects + factor.logDeterminant() + (count - width) * Math.log(variance));
                })
                .filter(profiled -> profiled.model().residualVariance() > 1e-12 * total[width][width] / count);
    }

    /** From L's lower triangle, column after column. */
    private static double[][] columnsOfL(double[] lower, int size) {
        double[][] columns = new double[size][size];
        for (int column = 0, at = 0; column < size; at += size - column++) {
            System.arraycopy(lower, at, columns[column], column, size - column);
        }
        return columns;
    }

    private static double[] withValue(Observation observation) {
        return Vectors.concat(observation.fixed(), new double[] {observation.value()});
    }

    private static double[][] products(
            List<Observation> observations,
            Function<Observation, double[]> left,
            Function<Observation, double[]> right) {
        return times(
                Vectors.transpose(observations.stream().map(left).toArray(double[][]::new)),
                observations.stream().map(right).toArray(double[][]::new));
    }

    private static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                Vectors.addScaled(product[i], left[i][k], right[k]);
            }
        }
        return product;
    }
}

package org.glucoscope.glucodensity.regression.method;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A fitted model, which is immutable and is stored as it stands.
 *
 * @param coefficients The intercept, the covariates, each signal's two unpenalised columns, then each signal's 40 penalised ones.
 * @param covariance Their Bayesian covariance.
 * @param scale The residual variance; 1 for a binary outcome.
 * @param signalEdf The effective degrees of freedom of each signal's surface.
 * @param aliased Unpenalised columns that are combinations of earlier ones. Their coefficients are 0.
 * @param separated Whether a binary outcome was predicted perfectly, so that a weak prior had to keep the fit finite.
 */
public record Regression(
        Family family,
        List<TensorBasis> bases,
        double[] coefficients,
        double[][] covariance,
        double scale,
        int n,
        double edf,
        double[] signalEdf,
        List<Integer> aliased,
        boolean separated) {
    public static final int VERSION = 1;

    /** A prediction with an interval for a new observation, or for the probability of a binary one. */
    public record Forecast(double value, double low, double high, double standardError) {}

    /** The expected outcome. */
    public double predict(Predictors subject) {
        return inverseLink(Vectors.dot(coefficients, row(bases, subject)));
    }

    /** {@code level} is the interval's coverage, such as 0.95. */
    public Forecast forecast(Predictors subject, double level) {
        return forecaster(level).apply(subject);
    }

    Function<Predictors, Forecast> forecaster(double level) {
        double critical = reference().inverseCumulativeProbability((1 + level) / 2);
        return subject -> {
            double[] row = row(bases, subject);
            double linear = Vectors.dot(coefficients, row);
            double variance = Math.max(0, Vectors.dot(row, Vectors.times(covariance, row)));
            double half = critical * Math.sqrt(variance + (family == Family.GAUSSIAN ? scale : 0));
            return new Forecast(
                    inverseLink(linear), inverseLink(linear - half), inverseLink(linear + half), Math.sqrt(variance));
        };
    }

    public Regression recoded(Recoding recoding) {
        return new Regression(
                family,
                bases,
                recoding.apply(coefficients),
                recoding.apply(Vectors.transpose(recoding.apply(covariance))),
                scale,
                n,
                edf,
                signalEdf,
                aliased,
                separated);
    }

    /** The same model as one of more signals, whose surfaces are zero. {@code places} says which of them are this one's. */
    Regression among(List<TensorBasis> all, int[] places) {
        int linear = coefficients.length - bases.size() * TensorBasis.COLUMNS;
        int width = linear + all.size() * TensorBasis.COLUMNS;
        int[] moved = IntStream.range(0, coefficients.length).toArray();
        double[] edfs = new double[all.size()];
        for (int signal = 0; signal < places.length; signal++) {
            edfs[places[signal]] = signalEdf[signal];
            for (int column = 0; column < TensorBasis.COLUMNS; column++) {
                moved[position(coefficients.length, places.length, signal, column)] =
                        position(width, all.size(), places[signal], column);
            }
        }
        double[] wider = new double[width];
        double[][] widerCovariance = new double[width][width];
        for (int j = 0; j < moved.length; j++) {
            wider[moved[j]] = coefficients[j];
            for (int k = 0; k < moved.length; k++) {
                widerCovariance[moved[j]][moved[k]] = covariance[j][k];
            }
        }
        return new Regression(family, all, wider, widerCovariance, scale, n, edf, edfs, aliased, separated);
    }

    public boolean covers(Predictors subject, int signal) {
        return bases.get(signal).contains(subject.quantiles().get(signal));
    }

    public double standardError(int column) {
        return Math.sqrt(covariance[column][column]);
    }

    /** Two-sided, by a t test on n - edf degrees of freedom, or a z test for a binary outcome. */
    public double pValue(int column) {
        double statistic = Math.abs(coefficients[column] / standardError(column));
        return Double.isNaN(statistic) ? Double.NaN : 2 * reference().cumulativeProbability(-statistic);
    }

    /** One signal's surface F at a quantile u and a probability p, up to a function of p alone. */
    public double surface(int signal, double u, double p) {
        double[] basis = bases.get(signal).at(u, p);
        double value = 0;
        for (int column = 0; column < basis.length; column++) {
            value += basis[column] * coefficients[position(coefficients.length, bases.size(), signal, column)];
        }
        return value;
    }

    static double[] row(List<TensorBasis> bases, Predictors subject) {
        double[] row = new double[1 + subject.covariates().length + bases.size() * TensorBasis.COLUMNS];
        row[0] = 1;
        System.arraycopy(subject.covariates(), 0, row, 1, subject.covariates().length);
        for (int signal = 0; signal < bases.size(); signal++) {
            double[] own = bases.get(signal).row(subject.quantiles().get(signal));
            for (int column = 0; column < own.length; column++) {
                row[position(row.length, bases.size(), signal, column)] = own[column];
            }
        }
        return row;
    }

    private static int position(int width, int signals, int signal, int column) {
        return column < TensorBasis.UNPENALISED
                ? width - signals * TensorBasis.COLUMNS + signal * TensorBasis.UNPENALISED + column
                : width - (signals - signal) * PenalisedProblem.BLOCK + column - TensorBasis.UNPENALISED;
    }

    private double inverseLink(double linear) {
        return family == Family.GAUSSIAN ? linear : Stats.logistic(linear);
    }

    private RealDistribution reference() {
        return family == Family.GAUSSIAN ? new TDistribution(n - edf) : new NormalDistribution();
    }
}

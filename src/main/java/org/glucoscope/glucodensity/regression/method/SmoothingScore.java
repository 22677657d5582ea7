package org.glucoscope.glucodensity.regression.method;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A criterion for the smoothing parameters, with its derivatives by their logarithms (Wood, "Generalized Additive
 * Models", second edition, section 6.2). Because the penalties are diagonal, all follow from one inverse.
 */
record SmoothingScore(PenalisedProblem problem, Criterion criterion, boolean scaleKnown) {
    /** GCV tends to a finite value as a fit with more coefficients than subjects comes to interpolate, so that corner is barred. */
    static final double MOST_FREEDOM_SPENT = 0.75;

    /** The score at one point; the Hessian is exact for REML, and absent for GCV. */
    record Slope(double[] gradient, double @Nullable [][] hessian) {}

    /** A point of the search. The inverse is needed for GCV's value, but only for REML's derivatives. */
    record Evaluation(double[] at, double value, PenalisedProblem.Solution solution, double @Nullable [][] inverse) {}

    Optional<Evaluation> evaluate(double[] at) {
        return problem.solve(at)
                .map(solution -> criterion == Criterion.REML ? reml(at, solution) : gcv(at, solution))
                .filter(point -> Double.isFinite(point.value()));
    }

    Slope slope(Evaluation point) {
        double[][] inverse = point.inverse() != null
                ? point.inverse()
                : point.solution().factor().inverse();
        return criterion == Criterion.REML ? remlSlope(point.solution(), inverse) : gcvSlope(point.solution(), inverse);
    }

    private Evaluation reml(double[] at, PenalisedProblem.Solution solution) {
        double logPenalty = 0;
        for (double weight : solution.penalty()) {
            logPenalty += Math.log(weight);
        }
        double fit = scaleKnown ? solution.penalised() : problem.freedom() * Math.log(solution.penalised());
        return new Evaluation(at, (fit + solution.factor().logDeterminant() - logPenalty) / 2, solution, null);
    }

    private Evaluation gcv(double[] at, PenalisedProblem.Solution solution) {
        double[][] inverse = solution.factor().inverse();
        double edf = PenalisedProblem.edf(solution, inverse, 0, inverse.length);
        double value = scaleKnown
                ? solution.rss() / 2 + edf
                : problem.rows() * (Math.log(solution.rss()) / 2 - Math.log(problem.freedom() - edf));
        return new Evaluation(at, edf > MOST_FREEDOM_SPENT * problem.freedom() ? Double.NaN : value, solution, inverse);
    }

    private Slope remlSlope(PenalisedProblem.Solution solution, double[][] inverse) {
        int count = problem.smoothingParameters();
        double[][] shares = solution.shares();
        double[] beta = solution.coefficients();
        double[] penalty = solution.penalty();
        double perFit = scaleKnown ? 1 : problem.freedom() / solution.penalised();
        double[] fitSlope = Vectors.of(count, j -> sum(shares, j, k -> beta[k] * beta[k]));
        double[] gradient = Vectors.of(
                count, j -> (perFit * fitSlope[j] + sum(shares, j, k -> inverse[k][k] - 1 / penalty[k])) / 2);
        double[][] hessian = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int l = 0; l <= j; l++) {
                double second = crossTerms(solution, inverse, j, l, perFit);
                if (!scaleKnown) {
                    second -= perFit * fitSlope[j] * fitSlope[l] / solution.penalised();
                }
                hessian[j][l] = second / 2 + (j == l ? gradient[j] : 0);
                hessian[l][j] = hessian[j][l];
            }
        }
        return new Slope(gradient, hessian);
    }

    private static double crossTerms(
            PenalisedProblem.Solution solution, double[][] inverse, int j, int l, double perFit) {
        double[] beta = solution.coefficients();
        double[] other = solution.shares()[l];
        int offset = PenalisedProblem.offset(l);
        return sum(solution.shares(), j, k -> {
            double[] row = inverse[k];
            double twiceBeta = 2 * perFit * beta[k];
            double terms = j / 2 == l / 2 ? other[k - offset] / solution.penalty()[k] / solution.penalty()[k] : 0;
            for (int m = 0; m < other.length; m++) {
                terms -= other[m] * row[offset + m] * (row[offset + m] + twiceBeta * beta[offset + m]);
            }
            return terms;
        });
    }

    private Slope gcvSlope(PenalisedProblem.Solution solution, double[][] inverse) {
        double[] beta = solution.coefficients();
        double[] penalty = solution.penalty();
        double[] pull = Vectors.times(inverse, Vectors.of(beta.length, k -> penalty[k] * beta[k]));
        double[] edfSlope = Vectors.of(beta.length, k -> {
            double slope = -inverse[k][k];
            for (int m = 0; m < beta.length; m++) {
                slope += penalty[m] * inverse[k][m] * inverse[k][m];
            }
            return slope;
        });
        double perRss = scaleKnown ? 1 : problem.rows() / solution.rss();
        double perEdf = scaleKnown
                ? 1
                : problem.rows() / (problem.freedom() - PenalisedProblem.edf(solution, inverse, 0, beta.length));
        return new Slope(
                Vectors.of(
                        problem.smoothingParameters(),
                        j -> sum(solution.shares(), j, k -> perRss * pull[k] * beta[k] + perEdf * edfSlope[k])),
                null);
    }

    /** The sum of a term over the columns that one smoothing parameter acts on, weighted by its penalty on each. */
    private static double sum(double[][] shares, int parameter, IntToDoubleFunction term) {
        double sum = 0;
        for (int k = 0; k < shares[parameter].length; k++) {
            sum += shares[parameter][k] * term.applyAsDouble(PenalisedProblem.offset(parameter) + k);
        }
        return sum;
    }
}

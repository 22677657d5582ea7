package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * Fits an outcome to covariates and quantile functions. A binary outcome is fitted by penalised iteratively reweighted
 * least squares, with the smoothing parameters chosen for each working model (Breslow and Clayton's penalised quasi-likelihood).
 *
 * @param selectsSignals Whether a signal has to pay for its place: see {@link SignalSelection}.
 */
public record RegressionTrainer(Family family, Criterion criterion, boolean selectsSignals) {
    private static final int MOST_ITERATIONS = 60;
    /** After so many iterations the smoothing parameters are held, in case they cycle. */
    private static final int SMOOTHING_ITERATIONS = 20;

    private static final double SEPARATED_LOGIT = 25;

    public RegressionTrainer(Family family, Criterion criterion) {
        this(family, criterion, false);
    }

    /** How many columns of a model have no penalty. */
    public static int unpenalisedColumns(int covariates, int signals) {
        return 1 + covariates + signals * TensorBasis.UNPENALISED;
    }

    public Regression fit(List<Predictors> subjects, double[] outcomes) {
        if (selectsSignals) {
            return SignalSelection.fit(new RegressionTrainer(family, criterion), subjects, outcomes);
        }
        Design design = new Design(subjects);
        if (family == Family.BINOMIAL) {
            return logistic(design, outcomes, false)
                    .or(() -> logistic(design, outcomes, true))
                    .orElseThrow();
        }
        PenalisedProblem problem = design.problem(outcomes, Vectors.of(outcomes.length, i -> 1), false);
        return regression(
                design,
                problem,
                new SmoothingSearch(new SmoothingScore(problem, criterion, false))
                        .best()
                        .solution(),
                false);
    }

    /** Nothing if the outcome is separated and no prior is used. */
    private Optional<Regression> logistic(Design design, double[] outcomes, boolean withPrior) {
        double[] linear = Vectors.of(outcomes.length, i -> Stats.logit((outcomes[i] + 0.5) / 2));
        double[] smoothing = Vectors.of(2 * design.bases().size(), j -> SmoothingSearch.SMOOTHEST);
        boolean searched = false;
        for (int iteration = 0, searches = 0; ; iteration++) {
            double[] means = Arrays.stream(linear)
                    .map(value -> Stats.clamp(Stats.logistic(value), 1e-9, 1 - 1e-9))
                    .toArray();
            double[] weights =
                    Arrays.stream(means).map(mean -> mean * (1 - mean)).toArray();
            double[] from = linear;
            PenalisedProblem problem = design.problem(
                    Vectors.of(from.length, i -> from[i] + (outcomes[i] - means[i]) / weights[i]), weights, withPrior);
            SmoothingSearch search = new SmoothingSearch(new SmoothingScore(problem, criterion, true));
            // The linear model is fitted first, so that the smoothing parameters are chosen with sensible weights.
            if (searched && searches++ < SMOOTHING_ITERATIONS) {
                smoothing = (searches == 1 ? search.best() : search.near(smoothing)).at();
            }
            PenalisedProblem.Solution solution =
                    problem.solve(smoothing).orElseGet(() -> search.best().solution());
            double[] target = design.times(problem.coefficients(solution));
            double change = Stats.max(Vectors.of(from.length, i -> Math.abs(target[i] - from[i])));
            // Long steps are shortened, since the quadratic approximation holds only nearby.
            linear = change <= 5 ? target : Vectors.of(from.length, i -> from[i] + (target[i] - from[i]) * 5 / change);
            boolean settled = change < (searched ? 1e-6 : 1e-2);
            if (!withPrior
                    && (iteration == MOST_ITERATIONS
                            || Arrays.stream(linear).anyMatch(value -> Math.abs(value) > SEPARATED_LOGIT))) {
                return Optional.empty();
            }
            if ((searched && settled) || iteration == MOST_ITERATIONS) {
                return Optional.of(regression(design, problem, solution, withPrior));
            }
            searched |= settled;
        }
    }

    private Regression regression(
            Design design, PenalisedProblem problem, PenalisedProblem.Solution solution, boolean separated) {
        double[][] inverse = solution.factor().inverse();
        double edf = problem.rows() - problem.freedom() + PenalisedProblem.edf(solution, inverse, 0, inverse.length);
        double scale = family == Family.GAUSSIAN ? Math.max(0, solution.rss()) / (problem.rows() - edf) : 1;
        double[] signalEdf = Vectors.of(
                design.bases().size(),
                signal -> TensorBasis.UNPENALISED
                        + PenalisedProblem.edf(
                                solution,
                                inverse,
                                signal * PenalisedProblem.BLOCK,
                                (signal + 1) * PenalisedProblem.BLOCK));
        double[][] covariance = Arrays.stream(problem.covariance(inverse))
                .map(row -> Vectors.scaled(row, scale))
                .toArray(double[][]::new);
        return new Regression(
                family,
                design.bases(),
                problem.coefficients(solution),
                covariance,
                scale,
                problem.rows(),
                edf,
                signalEdf,
                problem.aliased(),
                separated);
    }
}

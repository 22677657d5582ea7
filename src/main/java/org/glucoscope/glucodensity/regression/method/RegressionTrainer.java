package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.glucoscope.numerics.Lists;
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
    /** The SD of the prior that tames separation, in logits per SD of a column. */
    private static final double WEAK_PRIOR_SD = 2.5;

    private record Design(List<TensorBasis> bases, double[][] rows, double[][] columns, int unpenalised) {}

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
        int signals = subjects.get(0).quantiles().size();
        List<TensorBasis> bases = Lists.of(
                signals,
                signal -> TensorBasis.spanning(subjects.stream()
                        .map(subject -> subject.quantiles().get(signal))
                        .toList()));
        double[][] rows =
                subjects.stream().map(subject -> Regression.row(bases, subject)).toArray(double[][]::new);
        Design design = new Design(
                bases,
                rows,
                Vectors.transpose(rows),
                unpenalisedColumns(subjects.get(0).covariates().length, signals));
        if (family == Family.BINOMIAL) {
            return logistic(design, outcomes, false)
                    .or(() -> logistic(design, outcomes, true))
                    .orElseThrow();
        }
        PenalisedProblem problem = problem(design, outcomes, Vectors.of(outcomes.length, i -> 1), false);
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
            PenalisedProblem problem = problem(
                    design,
                    Vectors.of(from.length, i -> from[i] + (outcomes[i] - means[i]) / weights[i]),
                    weights,
                    withPrior);
            SmoothingSearch search = new SmoothingSearch(new SmoothingScore(problem, criterion, true));
            // The linear model is fitted first, so that the smoothing parameters are chosen with sensible weights.
            if (searched && searches++ < SMOOTHING_ITERATIONS) {
                smoothing = (searches == 1 ? search.best() : search.near(smoothing)).at();
            }
            PenalisedProblem.Solution solution =
                    problem.solve(smoothing).orElseGet(() -> search.best().solution());
            double[] target = Vectors.times(design.rows(), problem.coefficients(solution));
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

    /** A prior on an unpenalised coefficient is one more row, whose outcome is 0. */
    private static PenalisedProblem problem(Design design, double[] outcomes, double[] weights, boolean withPrior) {
        int n = outcomes.length;
        int length = n + (withPrior ? design.unpenalised() : 0);
        double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
        UnaryOperator<double[]> weighted = column -> Vectors.of(length, i -> i < n ? roots[i] * column[i] : 0);
        double[][] columns = Arrays.stream(design.columns()).map(weighted).toArray(double[][]::new);
        for (int j = 0; j < length - n; j++) {
            columns[j][n + j] = j == 0 ? 1e-3 : Stats.sd(design.columns()[j]) / WEAK_PRIOR_SD;
        }
        return new PenalisedProblem(
                Arrays.copyOf(columns, design.unpenalised()),
                Arrays.copyOfRange(columns, design.unpenalised(), columns.length),
                weighted.apply(outcomes),
                n);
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

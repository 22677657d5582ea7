package org.glucoscope.homeostasis.method;

import java.util.stream.IntStream;
import org.glucoscope.numerics.SearchSpace;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** What {@link EpisodeFit} minimises, from the same start and with the same derivatives, for Hipparchus's optimiser. */
public final class EpisodeProblem {
    private static final EpisodePrior PRIOR = EpisodePrior.DEFAULT;

    private EpisodeProblem() {}

    /** The paper's E at the optimum. */
    public static double errorByHipparchus(Episode episode) {
        double[] centre = PRIOR.centre().logs();
        SearchSpace space = InputGuess.around(InputGuess.of(episode, PRIOR.centre(), episode.setPoint()), episode, 6);
        IntStream.range(0, 3).forEach(i -> space.with(i, centre[i], -9, -1));
        int n = episode.minutes().length;
        double root = Math.sqrt(PRIOR.weight(episode));
        double[] best = new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(space.start())
                        .target(new double[n + 3])
                        .parameterValidator(point -> new ArrayRealVector(
                                Vectors.of(
                                        6, i -> Stats.clamp(point.getEntry(i), space.lowest()[i], space.highest()[i])),
                                false))
                        .checker((step, before, now) -> Math.abs(before.getChiSquare() - now.getChiSquare()) < 1e-3)
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .model(point -> {
                            Solver solver = solver(episode, point.toArray());
                            double[] residuals = new double[n + 3];
                            double[][] jacobian = new double[n + 3][6];
                            for (int i = 1; i < n; i++) {
                                solver.advanceTo(episode.minutes()[i]);
                                solver.derivatives(jacobian[i]);
                                jacobian[i] = Vectors.scaled(jacobian[i], root);
                                residuals[i] = root * (solver.glucose() - episode.glucose()[i]);
                            }
                            for (int i = 0; i < 3; i++) {
                                residuals[n + i] = (point.getEntry(i) - centre[i]) / PRIOR.logSd();
                                jacobian[n + i][i] = 1 / PRIOR.logSd();
                            }
                            return new Pair<>(
                                    new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
                        })
                        .build())
                .getPoint()
                .toArray();
        return episode.error(solver(episode, best).glucoseAt(episode.minutes()));
    }

    private static Solver solver(Episode episode, double[] point) {
        return new Solver(
                Control.ofLogs(point),
                InputGuess.input(episode, point),
                episode.setPoint(),
                episode.glucose()[0],
                0,
                6);
    }
}

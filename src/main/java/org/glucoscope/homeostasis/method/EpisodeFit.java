package org.glucoscope.homeostasis.method;

import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.LevenbergMarquardt;
import org.glucoscope.numerics.NormalEquations;
import org.glucoscope.numerics.SearchSpace;
import org.glucoscope.numerics.Vectors;

/**
 * The paper's fit of one episode: the control and a Gaussian input, starting from the first reading with v = 0.
 *
 * @param error The paper's E.
 * @param posteriorOverPriorSd For each of A1, A2 and lambda, in logarithms. Near 1, the episode says nothing about it.
 */
public record EpisodeFit(Control control, GaussianInput input, double error, double[] posteriorOverPriorSd) {
    private static final int PARAMETERS = 6;
    /** In units of chi-square, so far below anything that the data could tell apart. */
    private static final double TOLERANCE = 1e-3;

    public static EpisodeFit of(Episode episode, EpisodePrior prior) {
        double setPoint = episode.setPoint();
        double[] centre = prior.centre().logs();
        SearchSpace space = InputGuess.around(InputGuess.of(episode, prior.centre(), setPoint), episode, PARAMETERS)
                .with(Solver.LOG_A1, centre[Solver.LOG_A1], -9, -1)
                .with(Solver.LOG_A2, centre[Solver.LOG_A2], -9, -1)
                .with(Solver.LOG_LAMBDA, centre[Solver.LOG_LAMBDA], -7, -0.5);
        LevenbergMarquardt.Optimum best = LevenbergMarquardt.minimise(
                point -> equations(episode, setPoint, prior, centre, point), space, TOLERANCE);
        Control control = Control.ofLogs(best.point());
        GaussianInput input = InputGuess.input(episode, best.point());
        double[][] covariance = Cholesky.of(best.equations().matrix(), Vectors.of(PARAMETERS, i -> 1e-9))
                .orElseThrow()
                .inverse();
        return new EpisodeFit(
                control,
                input,
                episode.error(
                        inHalfSteps(new Solver(control, input, setPoint, episode.glucose()[0], 0), episode.minutes())),
                Vectors.of(3, i -> Math.sqrt(covariance[i][i]) / prior.logSd()));
    }

    /** A1 + A2 over the total input. Scaling both together hardly changes the curve, so this ratio is what one episode does show. */
    public double gainPerInput() {
        return control.gain() / (Math.abs(input.amplitude()) * input.widthMinutes() * Math.sqrt(2 * Math.PI));
    }

    /** The search may have profited from the errors of its own steps, so the error that is reported comes from shorter ones. */
    private static double[] inHalfSteps(Solver solver, double[] minutes) {
        double[] fine =
                solver.glucoseAt(Vectors.of(2 * minutes.length - 1, i -> (minutes[i / 2] + minutes[(i + 1) / 2]) / 2));
        return Vectors.of(minutes.length, i -> fine[2 * i]);
    }

    private static NormalEquations equations(
            Episode episode, double setPoint, EpisodePrior prior, double[] centre, double[] point) {
        Solver solver = new Solver(
                Control.ofLogs(point), InputGuess.input(episode, point), setPoint, episode.glucose()[0], 0, PARAMETERS);
        NormalEquations equations = new NormalEquations(PARAMETERS);
        double[] derivatives = new double[PARAMETERS];
        double weight = prior.weight(episode);
        for (int i = 1; i < episode.minutes().length; i++) {
            solver.advanceTo(episode.minutes()[i]);
            solver.derivatives(derivatives);
            equations.add(solver.glucose() - episode.glucose()[i], derivatives, weight);
        }
        for (int i = 0; i < centre.length; i++) {
            equations.addPrior(i, point[i] - centre[i], prior.logSd());
        }
        return equations;
    }
}

package org.glucoscope.homeostasis.method;

import java.util.stream.IntStream;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.LevenbergMarquardt;
import org.glucoscope.numerics.NormalEquations;
import org.glucoscope.numerics.SearchSpace;
import org.glucoscope.numerics.Vectors;

/**
 * One window's own parameters, fitted with the shared ones held: its input, set point and starting state. What remains
 * for the shared parameters is the Schur complement of its normal equations.
 *
 * @param point The parameters of the {@link Solver}, followed by the log of the subject's typical input.
 * @param drift How each of the window's own parameters moves with each shared one.
 */
record WindowFit(double[] point, double cost, double[] gradient, double[][] precision, double[][] drift) {
    static final int[] SHARED = {Solver.LOG_A1, Solver.LOG_A2, Solver.LOG_LAMBDA, Solver.ALL};

    private static final int[] OWN =
            IntStream.range(Solver.LOG_AMPLITUDE, Solver.ALL).toArray();
    private static final int SIZE = Solver.ALL + 1;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
    /** The derivatives of log(total input / typical input). */
    private static final double[] INPUT_RATIO =
            Vectors.of(SIZE, i -> i == Solver.LOG_AMPLITUDE || i == Solver.LOG_WIDTH ? 1 : i == Solver.ALL ? -1 : 0);

    private static final double TOLERANCE = 0.01;

    static WindowFit first(JointWindow window, double[] shared, JointSettings settings) {
        Episode readings = window.readings();
        GaussianInput guess = InputGuess.of(readings, Control.ofLogs(shared), window.reference());
        return fit(window, space(readings, shared, guess, window.reference(), readings.glucose()[0], 0), settings);
    }

    /** The fit at other shared parameters, starting from where the linearised model puts it. */
    WindowFit moved(JointWindow window, double[] shared, JointSettings settings) {
        double[] start = point.clone();
        for (int a = 0; a < SHARED.length; a++) {
            for (int k = 0; k < OWN.length; k++) {
                start[OWN[k]] -= drift[a][k] * (shared[a] - point[SHARED[a]]);
            }
        }
        return fit(
                window,
                space(
                        window.readings(),
                        shared,
                        InputGuess.input(window.readings(), start),
                        start[Solver.SET_POINT],
                        start[Solver.FIRST_GLUCOSE],
                        start[Solver.FIRST_V]),
                settings);
    }

    /** All that it adds to the shared system: the gradient, how that moves with the prior centres of the set point and of the log width, and the rows of the precision. */
    double[] contribution(JointSettings settings) {
        return Vectors.concat(
                gradient,
                Vectors.scaled(
                        Vectors.column(drift, Solver.SET_POINT - OWN[0]),
                        1 / (settings.setPointSdMmolL() * settings.setPointSdMmolL())),
                Vectors.scaled(
                        Vectors.column(drift, Solver.LOG_WIDTH - OWN[0]),
                        1 / (JointSettings.WIDTH_LOG_SD * JointSettings.WIDTH_LOG_SD)),
                Vectors.concat(precision));
    }

    double setPoint() {
        return point[Solver.SET_POINT];
    }

    private static SearchSpace space(
            Episode readings,
            double[] shared,
            GaussianInput input,
            double setPoint,
            double firstGlucose,
            double firstV) {
        SearchSpace space = InputGuess.around(input, readings, SIZE)
                .with(Solver.SET_POINT, setPoint, 1, 60)
                .with(Solver.FIRST_GLUCOSE, firstGlucose, 0.5, 60)
                .with(Solver.FIRST_V, firstV, -0.05, 0.05);
        IntStream.range(0, SHARED.length).forEach(a -> space.holding(SHARED[a], shared[a]));
        return space;
    }

    private static WindowFit fit(JointWindow window, SearchSpace space, JointSettings settings) {
        LevenbergMarquardt.Optimum best =
                LevenbergMarquardt.minimise(point -> equations(window, point, settings), space, TOLERANCE);
        double[][] matrix = best.equations().matrix();
        Cholesky own = Cholesky.of(
                        Vectors.rows(OWN.length, k -> Vectors.pick(matrix[OWN[k]], OWN)),
                        Vectors.of(OWN.length, k -> 1e-7 + 1e-9 * matrix[OWN[k]][OWN[k]]))
                .orElseThrow();
        double[][] coupling = Vectors.rows(SHARED.length, a -> Vectors.pick(matrix[SHARED[a]], OWN));
        double[][] drift = Vectors.rows(SHARED.length, a -> own.solve(coupling[a]));
        double[] gradient = best.equations().gradient();
        double[] ownGradient =
                Vectors.of(OWN.length, k -> space.isInside(OWN[k], best.point()[OWN[k]]) ? gradient[OWN[k]] : 0);
        return new WindowFit(
                best.point(),
                best.equations().cost(),
                Vectors.of(SHARED.length, a -> gradient[SHARED[a]] - Vectors.dot(drift[a], ownGradient)),
                Vectors.rows(
                        SHARED.length,
                        a -> Vectors.of(
                                SHARED.length, b -> matrix[SHARED[a]][SHARED[b]] - Vectors.dot(drift[a], coupling[b]))),
                drift);
    }

    /** Residuals are whitened as a first-order autoregression, then weighed by a Cauchy loss. */
    private static NormalEquations equations(JointWindow window, double[] point, JointSettings settings) {
        Episode episode = window.readings();
        Solver solver = new Solver(
                Control.ofLogs(point),
                InputGuess.input(episode, point),
                point[Solver.SET_POINT],
                point[Solver.FIRST_GLUCOSE],
                point[Solver.FIRST_V],
                Solver.ALL);
        NormalEquations equations = new NormalEquations(SIZE);
        double weight = 1 / (settings.noiseMmolL() * settings.noiseMmolL());
        double scale = settings.outlierMmolL() * settings.outlierMmolL();
        double[] derivatives = new double[SIZE];
        double[] whitened = new double[SIZE];
        double residual = 0;
        double spacing = 0;
        double memory = 0;
        double gain = 1;
        // The loss is a sum of logarithms, which are taken of its factors' product.
        double product = 1;
        for (int i = 0; i < episode.minutes().length; i++) {
            double sinceLast = i == 0 ? Double.POSITIVE_INFINITY : episode.minutes()[i] - episode.minutes()[i - 1];
            if (sinceLast != spacing) {
                spacing = sinceLast;
                memory = Math.exp(-spacing / settings.noiseMemoryMinutes());
                gain = 1 / Math.sqrt(1 - memory * memory);
            }
            double before = residual;
            System.arraycopy(derivatives, 0, whitened, 0, SIZE);
            solver.advanceTo(episode.minutes()[i]);
            solver.derivatives(derivatives);
            residual = solver.glucose() - episode.glucose()[i];
            for (int k = 0; k < SIZE; k++) {
                whitened[k] = gain * (derivatives[k] - memory * whitened[k]);
            }
            double innovation = gain * (residual - memory * before);
            double squared = innovation * innovation / scale;
            double reduced = weight / (1 + squared);
            equations.add(innovation, whitened, reduced);
            equations.addCost(-scale * reduced * squared);
            product *= 1 + squared;
            if (product > 1e100 || i + 1 == episode.minutes().length) {
                equations.addCost(weight * scale * Math.log(product));
                product = 1;
            }
        }
        equations.addPrior(Solver.SET_POINT, point[Solver.SET_POINT] - window.reference(), settings.setPointSdMmolL());
        equations.addPrior(Solver.FIRST_V, point[Solver.FIRST_V], JointSettings.FIRST_V_SD);
        equations.addPrior(
                Solver.LOG_WIDTH,
                point[Solver.LOG_WIDTH] - Math.log(JointSettings.WIDTH_MINUTES),
                JointSettings.WIDTH_LOG_SD);
        equations.add(
                Vectors.dot(INPUT_RATIO, point) + LOG_ROOT_TWO_PI,
                INPUT_RATIO,
                1 / (settings.inputLogSd() * settings.inputLogSd()));
        return equations;
    }
}

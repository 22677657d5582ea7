package org.glucoscope.homeostasis.method;

import org.glucoscope.numerics.SearchSpace;

/** A starting point for an episode's input: the moments of the input that would give its readings under a given control. */
final class InputGuess {
    private static final double NARROWEST_MINUTES = 4;

    private InputGuess() {}

    static GaussianInput of(Episode episode, Control control, double setPoint) {
        double[] t = episode.minutes();
        double[] glucose = episode.glucose();
        double v = 0;
        double area = 1e-9;
        double first = 0;
        double second = 0;
        for (int i = 1; i < t.length; i++) {
            double step = t[i] - t[i - 1];
            double excess = (glucose[i] + glucose[i - 1]) / 2 - setPoint;
            double share = control.lambda() * step / (1 + control.lambda() * step / 2);
            double nextV = v + share * (control.a2() * excess - v);
            double removed = (control.a1() * excess + (v + nextV) / 2) * (setPoint + Math.max(excess, 0));
            double added = Math.max(0, episode.kind().sign() * (glucose[i] - glucose[i - 1] + step * removed));
            double middle = (t[i] + t[i - 1]) / 2;
            area += added;
            first += added * middle;
            second += added * middle * middle;
            v = nextV;
        }
        double centre = first / area;
        double width = Math.sqrt(Math.max(second / area - centre * centre, NARROWEST_MINUTES * NARROWEST_MINUTES));
        return new GaussianInput(area / (width * Math.sqrt(2 * Math.PI)), centre, width);
    }

    static GaussianInput input(Episode episode, double[] parameters) {
        return new GaussianInput(
                episode.kind().sign() * Math.exp(parameters[Solver.LOG_AMPLITUDE]),
                parameters[Solver.CENTRE],
                Math.exp(parameters[Solver.LOG_WIDTH]));
    }

    /** A search that starts from an input, and keeps it near its episode. */
    static SearchSpace around(GaussianInput start, Episode episode, int parameters) {
        return new SearchSpace(parameters)
                .with(
                        Solver.LOG_AMPLITUDE,
                        Math.log(Math.abs(start.amplitude())),
                        -9,
                        Math.log(GaussianInput.LARGEST_AMPLITUDE))
                .with(Solver.CENTRE, start.centreMinutes(), -episode.duration() / 2, 1.5 * episode.duration())
                .with(
                        Solver.LOG_WIDTH,
                        Math.log(start.widthMinutes()),
                        Math.log(NARROWEST_MINUTES),
                        Math.log(2 * episode.duration()));
    }
}

package org.glucoscope.homeostasis.method;

import org.glucoscope.numerics.Vectors;

/**
 * Solves the model of Ng et al., "A parsimonious model of blood glucose homeostasis", equations 1 to 3, as the planar system
 *
 * <pre>
 * de/dt = -A3 - (A1 e + v) (s + max(e, 0)) + F(t)
 * dv/dt = lambda (A2 e - v)
 * </pre>
 *
 * by the classical Runge-Kutta method. The derivatives of glucose by the parameters are carried along through the same
 * stages, so they are exact for the computed solution.
 */
public final class Solver {
    /** The places of the parameters in a vector. The first six are those of the paper's fit. */
    static final int LOG_A1 = 0;

    static final int LOG_A2 = 1;
    static final int LOG_LAMBDA = 2;
    static final int LOG_AMPLITUDE = 3;
    static final int CENTRE = 4;
    static final int LOG_WIDTH = 5;
    static final int SET_POINT = 6;
    static final int FIRST_GLUCOSE = 7;
    static final int FIRST_V = 8;
    static final int ALL = 9;

    private static final double LONGEST_STEP_MINUTES = 5.5;
    /** Bounds the step times the fastest rate of the system; the method is stable up to 2.78. */
    private static final double STEP_TIMES_RATE = 1.35;

    static final double[] STAGE_OFFSETS = {0, 0.5, 0.5, 1};
    static final double[] STAGE_WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    private final Control control;
    private final GaussianInput input;
    private final double setPoint;
    private final int count;
    private final double[] excessBy;
    private final double[] vBy;
    /** At each stage: the derivatives of de/dt by e and by v, and those of both rates by each parameter. */
    private final double[] byExcess = new double[4];

    private final double[] byV = new double[4];
    private final double[] excessRateBy = new double[4 * ALL];
    private final double[] vRateBy = new double[4 * ALL];
    private double time;
    private double excess;
    private double v;
    private double forcing;

    public Solver(Control control, GaussianInput input, double setPoint, double firstGlucose, double firstV) {
        this(control, input, setPoint, firstGlucose, firstV, 0);
    }

    /** Also carries the derivatives by the first {@code count} parameters. */
    Solver(Control control, GaussianInput input, double setPoint, double firstGlucose, double firstV, int count) {
        this.control = control;
        this.input = input;
        this.setPoint = setPoint;
        this.count = count;
        excess = firstGlucose - setPoint;
        v = firstV;
        forcing = input.at(0);
        excessBy = new double[ALL];
        vBy = new double[ALL];
        excessBy[SET_POINT] = -1;
        excessBy[FIRST_GLUCOSE] = 1;
        vBy[FIRST_V] = 1;
    }

    public double glucose() {
        return setPoint + excess;
    }

    public double v() {
        return v;
    }

    /** The glucose at each of some rising times. */
    public double[] glucoseAt(double[] minutes) {
        return Vectors.of(minutes.length, i -> {
            advanceTo(minutes[i]);
            return glucose();
        });
    }

    /** Fills in the derivatives of glucose by the parameters. */
    void derivatives(double[] into) {
        System.arraycopy(excessBy, 0, into, 0, count);
        if (count > SET_POINT) {
            into[SET_POINT] += 1;
        }
    }

    public void advanceTo(double minutes) {
        while (minutes - time > 1e-9) {
            double level = setPoint + Math.max(excess, 0) + Math.abs(input.amplitude()) * LONGEST_STEP_MINUTES;
            double rate = control.a1() * (level + Math.abs(excess))
                    + Math.abs(v)
                    + Math.sqrt(control.lambda() * control.a2() * level)
                    + control.lambda();
            double longest = Math.min(
                    Math.min(LONGEST_STEP_MINUTES, input.widthMinutes()), Math.max(0.01, STEP_TIMES_RATE / rate));
            step((minutes - time) / (Double.isNaN(longest) ? 1 : Math.ceil((minutes - time) / longest)));
        }
    }

    private void step(double h) {
        double middle = input.at(time + h / 2);
        double end = input.at(time + h);
        double excessRate = 0;
        double vRate = 0;
        double nextExcess = excess;
        double nextV = v;
        for (int stage = 0; stage < 4; stage++) {
            double offset = h * STAGE_OFFSETS[stage];
            double e = excess + offset * excessRate;
            double w = v + offset * vRate;
            double f = stage == 0 ? forcing : stage == 3 ? end : middle;
            double level = e > 0 ? setPoint + e : setPoint;
            double u = control.a1() * e + w;
            excessRate = f - Control.BASAL_RATE - u * level;
            vRate = control.lambda() * (control.a2() * e - w);
            nextExcess += h * STAGE_WEIGHTS[stage] * excessRate;
            nextV += h * STAGE_WEIGHTS[stage] * vRate;
            if (count > 0) {
                linearise(stage, time + offset, e, u, level, f, vRate);
            }
        }
        for (int parameter = 0; parameter < count; parameter++) {
            stepDerivative(parameter, h);
        }
        excess = nextExcess;
        v = nextV;
        forcing = end;
        time += h;
    }

    private void linearise(int stage, double at, double e, double u, double level, double f, double vRate) {
        double perWidth = 1 / input.widthMinutes();
        double z = (at - input.centreMinutes()) * perWidth;
        byExcess[stage] = -control.a1() * level - (e > 0 ? u : 0);
        byV[stage] = -level;
        excessRateBy[4 * LOG_A1 + stage] = -control.a1() * e * level;
        vRateBy[4 * LOG_A2 + stage] = control.lambda() * control.a2() * e;
        vRateBy[4 * LOG_LAMBDA + stage] = vRate;
        excessRateBy[4 * LOG_AMPLITUDE + stage] = f;
        excessRateBy[4 * CENTRE + stage] = f * z * perWidth;
        excessRateBy[4 * LOG_WIDTH + stage] = f * z * z;
        excessRateBy[4 * SET_POINT + stage] = -u;
    }

    private void stepDerivative(int parameter, double h) {
        double excessRate = 0;
        double vRate = 0;
        double excessSum = 0;
        double vSum = 0;
        for (int stage = 0; stage < 4; stage++) {
            double e = excessBy[parameter] + h * STAGE_OFFSETS[stage] * excessRate;
            double w = vBy[parameter] + h * STAGE_OFFSETS[stage] * vRate;
            excessRate = byExcess[stage] * e + byV[stage] * w + excessRateBy[4 * parameter + stage];
            vRate = control.lambda() * (control.a2() * e - w) + vRateBy[4 * parameter + stage];
            excessSum += STAGE_WEIGHTS[stage] * excessRate;
            vSum += STAGE_WEIGHTS[stage] * vRate;
        }
        excessBy[parameter] += h * excessSum;
        vBy[parameter] += h * vSum;
    }
}

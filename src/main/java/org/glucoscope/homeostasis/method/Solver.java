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

    private static final double[] STAGE_OFFSETS = {0, 0.5, 0.5, 1};
    private static final double[] STAGE_WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    private final Control control;
    private final GaussianInput input;
    private final InputSteps halfSteps;
    private final double setPoint;
    private final int count;
    private final double[] excessBy;
    private final double[] vBy;
    /** At each stage of a step: the excess, v and the input. */
    private final double[] excessAt = new double[4];

    private final double[] vAt = new double[4];
    private final double[] inputAt = new double[4];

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
        halfSteps = new InputSteps(input);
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
        double longestStep = Math.min(LONGEST_STEP_MINUTES, input.widthMinutes());
        while (minutes - time > 1e-9) {
            double level =
                    (excess > 0 ? setPoint + excess : setPoint) + Math.abs(input.amplitude()) * LONGEST_STEP_MINUTES;
            double rate = control.a1() * (level + Math.abs(excess))
                    + Math.abs(v)
                    + Math.sqrt(control.lambda() * control.a2() * level)
                    + control.lambda();
            // Branches for the usual cases let the processor begin the step before it has worked out the bound.
            double left = minutes - time;
            double h = left;
            if (left > longestStep || left * rate > STEP_TIMES_RATE) {
                double longest = Math.min(longestStep, Math.max(0.01, STEP_TIMES_RATE / rate));
                h = !(left > longest) ? left : left <= 2 * longest ? left / 2 : left / Math.ceil(left / longest);
            }
            step(h);
        }
    }

    private void step(double h) {
        double middle = halfSteps.after(time, h / 2);
        double end = halfSteps.after(time + h / 2, h / 2);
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
            excessAt[stage] = e;
            vAt[stage] = w;
            inputAt[stage] = f;
        }
        if (count > 0) {
            stepDerivatives(h);
        }
        excess = nextExcess;
        v = nextV;
        forcing = end;
        time += h;
    }

    /**
     * Goes back through the stages. At each, the 2 x 2 matrix b is how the step's result moves with that stage's two rates, and p
     * how it moves with that stage's state. They are the same for every parameter, which then costs only a few products.
     */
    private void stepDerivatives(double h) {
        double perWidth = 1 / input.widthMinutes();
        double a1 = control.a1();
        double lambda = control.lambda();
        double coupling = lambda * control.a2();
        double pEE = 0;
        double pEV = 0;
        double pVE = 0;
        double pVV = 0;
        double sumEE = 1;
        double sumEV = 0;
        double sumVE = 0;
        double sumVV = 1;
        Added byA1 = new Added();
        Added byA2 = new Added();
        Added byV = new Added();
        Added byAmplitude = new Added();
        Added byCentre = new Added();
        Added byWidth = new Added();
        Added bySetPoint = new Added();
        for (int stage = 3; stage >= 0; stage--) {
            double reach = stage == 3 ? 0 : h * STAGE_OFFSETS[stage + 1];
            double bEE = h * STAGE_WEIGHTS[stage] + reach * pEE;
            double bEV = reach * pEV;
            double bVE = reach * pVE;
            double bVV = h * STAGE_WEIGHTS[stage] + reach * pVV;
            double e = excessAt[stage];
            double level = e > 0 ? setPoint + e : setPoint;
            double u = a1 * e + vAt[stage];
            double z = (time + h * STAGE_OFFSETS[stage] - input.centreMinutes()) * perWidth;
            byA1.add(bEE, bVE, e * level);
            byA2.add(bEV, bVV, e);
            byV.add(bEV, bVV, vAt[stage]);
            byAmplitude.add(bEE, bVE, inputAt[stage]);
            byCentre.add(bEE, bVE, inputAt[stage] * z);
            byWidth.add(bEE, bVE, inputAt[stage] * z * z);
            bySetPoint.add(bEE, bVE, u);
            double byExcess = -a1 * level - (e > 0 ? u : 0);
            pEE = bEE * byExcess + bEV * coupling;
            pEV = -bEE * level - bEV * lambda;
            pVE = bVE * byExcess + bVV * coupling;
            pVV = -bVE * level - bVV * lambda;
            sumEE += pEE;
            sumEV += pEV;
            sumVE += pVE;
            sumVV += pVV;
        }
        Carry carry = new Carry(sumEE, sumEV, sumVE, sumVV);
        move(LOG_A1, carry, -a1 * byA1.excess, -a1 * byA1.v);
        move(LOG_A2, carry, coupling * byA2.excess, coupling * byA2.v);
        move(LOG_LAMBDA, carry, coupling * byA2.excess - lambda * byV.excess, coupling * byA2.v - lambda * byV.v);
        move(LOG_AMPLITUDE, carry, byAmplitude.excess, byAmplitude.v);
        move(CENTRE, carry, perWidth * byCentre.excess, perWidth * byCentre.v);
        move(LOG_WIDTH, carry, byWidth.excess, byWidth.v);
        if (count > SET_POINT) {
            move(SET_POINT, carry, -bySetPoint.excess, -bySetPoint.v);
            move(FIRST_GLUCOSE, carry, 0, 0);
            move(FIRST_V, carry, 0, 0);
        }
    }

    private void move(int parameter, Carry carry, double toExcess, double toV) {
        double before = excessBy[parameter];
        excessBy[parameter] = carry.ee * before + carry.ev * vBy[parameter] + toExcess;
        vBy[parameter] = carry.ve * before + carry.vv * vBy[parameter] + toV;
    }

    /** How a step's result moves with the state before it. */
    private record Carry(double ee, double ev, double ve, double vv) {}

    /** What a step adds to the derivatives through one term of the rates. */
    private static final class Added {
        double excess;
        double v;

        void add(double toExcess, double toV, double term) {
            excess += toExcess * term;
            v += toV * term;
        }
    }
}

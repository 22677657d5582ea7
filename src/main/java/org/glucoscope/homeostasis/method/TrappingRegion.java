package org.glucoscope.homeostasis.method;

import org.glucoscope.numerics.Vectors;

/**
 * The region L(u, e) at most C, which every solution enters and never leaves (theorem 2 and corollary 1).
 *
 * @param bound C. It is also the largest excess over the set point inside the region, in mmol/L.
 * @param excess The excess e along the region's edge, in mmol/L.
 * @param control The control u at the same points, in 1/min.
 */
public record TrappingRegion(double bound, double[] excess, double[] control) {
    private static final int POINTS = 81;

    /** For any input between zero and this one's height. */
    public static TrappingRegion of(Control parameters, double setPoint, GaussianInput input) {
        return of(
                parameters,
                setPoint,
                Math.min(0, input.amplitude()) - Control.BASAL_RATE,
                Math.max(0, input.amplitude()) - Control.BASAL_RATE);
    }

    /** For a net input that stays between two values. */
    public static TrappingRegion of(
            Control parameters, double setPoint, double lowestNetInput, double highestNetInput) {
        double bound =
                Math.max(bound(parameters, setPoint, lowestNetInput), bound(parameters, setPoint, highestNetInput));
        double top = bound > 0 ? bound : Math.sqrt(setPoint * setPoint + 2 * setPoint * bound) - setPoint;
        // Points crowd towards the top, where the edge turns.
        double[] along = Vectors.grid(-1, 1, POINTS);
        double[] excess = Vectors.of(POINTS, i -> top - (top + setPoint) * along[i] * along[i]);
        return new TrappingRegion(
                bound,
                excess,
                Vectors.of(
                        POINTS,
                        i -> parameters.a1() * excess[i]
                                + Math.signum(along[i])
                                        * Math.sqrt(2
                                                * parameters.lambda()
                                                * parameters.a2()
                                                * Math.max(0, bound - lyapunov(parameters, setPoint, excess[i], 0)))));
    }

    /** L of equation 10, with v = u - A1 e. */
    static double lyapunov(Control control, double setPoint, double excess, double v) {
        return v * v / (2 * control.lambda() * control.a2())
                + excess
                + (excess < 0 ? excess * excess / (2 * setPoint) : 0);
    }

    /** L at the corner of the box around the curve dL/dt = 0. The paper's equation 12 leaves out L's term in e^2; this does not. */
    private static double bound(Control control, double s, double net) {
        double a1 = control.a1();
        double a2 = control.a2();
        double radiusSquared = a2 * s * s / 4 + Math.pow(a1 * s + net / s, 2) / (4 * a1);
        double lowestV = -a2 * s / 2 - Math.sqrt(a2 * radiusSquared);
        double highestExcess = net > -a2 * s * s / 4
                ? Math.sqrt((s * s * (a1 + a2) / 4 + net) / a1) - s / 2
                : Math.sqrt(radiusSquared / a1) - (a1 * s - net / s) / (2 * a1);
        return lyapunov(control, s, highestExcess, lowestV);
    }
}

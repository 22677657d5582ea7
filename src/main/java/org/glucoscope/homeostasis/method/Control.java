package org.glucoscope.homeostasis.method;

/**
 * The parameters of the control u = A1 e + v, where dv/dt = lambda (A2 e - v).
 *
 * @param a1 The proportional gain, in litre/(min mmol).
 * @param a2 The integral gain, in litre/(min mmol).
 * @param lambda The inverse of the delay, in 1/min.
 */
public record Control(double a1, double a2, double lambda) {
    /** A3, the basal metabolic rate, in mmol/(litre min). */
    public static final double BASAL_RATE = 0.0003;
    /** The middle of the ranges in the paper's table 1. */
    public static final Control MID_RANGE = new Control(0.0164, 0.0231, 0.041);

    public static final Control HEALTHY_LOW = new Control(0, 0, 0.02434);
    public static final Control HEALTHY_HIGH = new Control(0.03274, 0.04627, 0.05804);

    public double gain() {
        return a1 + a2;
    }

    static Control ofLogs(double[] logs) {
        return new Control(Math.exp(logs[0]), Math.exp(logs[1]), Math.exp(logs[2]));
    }

    double[] logs() {
        return new double[] {Math.log(a1), Math.log(a2), Math.log(lambda)};
    }
}

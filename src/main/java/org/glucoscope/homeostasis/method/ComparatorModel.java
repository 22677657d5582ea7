package org.glucoscope.homeostasis.method;

import java.util.Arrays;

/**
 * The models of the paper's figure S1. The paper gives no equations for the other three, so these are ours, with constants
 * that glucose alone cannot separate merged into one. The state is the excess e and up to two hidden variables.
 */
public enum ComparatorModel {
    HOMEOSTASIS("de/dt = -A3 - (A1 e + v)(s + max(e, 0)) + F; dv/dt = lambda (A2 e - v)", 0.008, 0.01, 0.04) {
        @Override
        double[] rates(double[] k, double s, double e, double v, double w) {
            return new double[] {removal(k[0], s, e, v), k[2] * (k[1] * e - v), 0};
        }
    },
    ACKERMAN("de/dt = -m1 e - h + F; dh/dt = m4 e - m3 h", 0.04, 0.002, 0.04) {
        @Override
        double[] rates(double[] k, double s, double e, double h, double w) {
            return new double[] {-k[0] * e - h, k[1] * e - k[2] * h, 0};
        }
    },
    BERGMAN("de/dt = -p1 e - X (s + e) + F; dX/dt = p2 (I - X); dI/dt = n (g max(e, 0) - I)", 0.03, 0.04, 0.1, 0.01) {
        @Override
        double[] rates(double[] k, double s, double e, double x, double insulin) {
            return new double[] {-k[0] * e - x * (s + e), k[1] * (insulin - x), k[2] * (k[3] * Math.max(e, 0) - insulin)
            };
        }
    },
    PALUMBO(
            "de/dt = -A3 - (A1 e + v)(s + max(e, 0)) + F; dv/dt = lambda (w - v); dw/dt = lambda (A2 e - w)",
            0.008,
            0.01,
            0.08) {
        @Override
        double[] rates(double[] k, double s, double e, double v, double w) {
            return new double[] {removal(k[0], s, e, v), k[2] * (w - v), k[2] * (k[1] * e - w)};
        }
    };

    private final String equations;

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] typical;

    ComparatorModel(String equations, double... typical) {
        this.equations = equations;
        this.typical = typical;
    }

    public String equations() {
        return equations;
    }

    /** Without the three of the input. */
    public int parameters() {
        return typical.length;
    }

    double[] typicalLogs() {
        return Arrays.stream(typical).map(Math::log).toArray();
    }

    /** The rates of the three variables, without the input F. */
    abstract double[] rates(double[] constants, double setPoint, double excess, double second, double third);

    private static double removal(double a1, double setPoint, double excess, double v) {
        return -Control.BASAL_RATE - (a1 * excess + v) * (setPoint + Math.max(excess, 0));
    }
}

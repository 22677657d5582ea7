package org.glucoscope.homeostasis;

import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.refusals.Check;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the model.
 *
 * @param a1 The proportional gain, in litre/(min mmol).
 * @param a2 The integral gain, in litre/(min mmol).
 * @param lambda The inverse of the delay, in 1/min.
 * @param setPointMmolL The set point.
 */
record ModelParameters(Double a1, Double a2, Double lambda, Double setPointMmolL) {
    static ModelParameters of(ControlEstimate fit) {
        return new ModelParameters(
                fit.a1().estimate(), fit.a2().estimate(), fit.lambda().estimate(), fit.setPointMmolL());
    }

    Control control() {
        return new Control(checked("a1", a1, 1e-5, 1), checked("a2", a2, 1e-5, 1), checked("lambda", lambda, 1e-4, 1));
    }

    double setPoint() {
        return checked("setPointMmolL", setPointMmolL, 1, 60);
    }

    static double checked(String name, @Nullable Double value, double low, double high) {
        return Check.between(name, Check.present(name, value), 0, low, high);
    }
}

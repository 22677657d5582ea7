package org.glucoscope.homeostasis.method;

import java.util.ArrayList;
import java.util.List;

/**
 * The model at one time.
 *
 * @param minute The time.
 * @param glucoseMmolL Glucose.
 * @param control The control u, in 1/min.
 * @param input The input F, in mmol/(litre min).
 */
public record SimulatedPoint(int minute, double glucoseMmolL, double control, double input) {

    /** The model at every minute, starting with v = 0. */
    public static List<SimulatedPoint> path(
            Control control, GaussianInput input, double setPoint, double firstGlucose, int minutes) {
        Solver solver = new Solver(control, input, setPoint, firstGlucose, 0);
        List<SimulatedPoint> points = new ArrayList<>();
        for (int minute = 0; minute <= minutes; minute++) {
            solver.advanceTo(minute);
            points.add(new SimulatedPoint(
                    minute,
                    solver.glucose(),
                    control.a1() * (solver.glucose() - setPoint) + solver.v(),
                    input.at(minute)));
        }
        return points;
    }
}

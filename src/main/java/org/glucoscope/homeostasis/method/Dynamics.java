package org.glucoscope.homeostasis.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model under a constant input (Ng et al., equations 7 to 14), in mmol/L and minutes.
 *
 * @param netInput G: the input minus the basal rate A3.
 * @param equilibriumExcess The excess over the set point at which glucose settles.
 * @param equilibriumControl The control u there.
 * @param eigenvalues Those of the Jacobian there, in 1/min.
 * @param stability Whether glucose settles directly or by a damped oscillation.
 * @param halfLifeMinutes The time in which a small disturbance halves.
 * @param periodMinutes The period of the oscillation, for a focus.
 * @param trappingRegion Where every solution ends up.
 */
public record Dynamics(
        double netInput,
        double equilibriumExcess,
        double equilibriumControl,
        List<Eigenvalue> eigenvalues,
        Stability stability,
        double halfLifeMinutes,
        @Nullable Double periodMinutes,
        TrappingRegion trappingRegion) {
    /** The kind of equilibrium; it is always stable. */
    public enum Stability {
        NODE,
        FOCUS
    }

    /**
     * An eigenvalue.
     *
     * @param real Its real part.
     * @param imaginary Its imaginary part.
     */
    public record Eigenvalue(double real, double imaginary) {}

    public static Dynamics of(Control control, double setPoint, double input) {
        double net = input - Control.BASAL_RATE;
        double gain = control.gain();
        double excess =
                net >= 0 ? (Math.sqrt(setPoint * setPoint + 4 * net / gain) - setPoint) / 2 : net / (gain * setPoint);
        double level = setPoint + Math.max(excess, 0);
        double damping = control.a1() * level + gain * Math.max(excess, 0);
        double half = -(damping + control.lambda()) / 2;
        double discriminant = half * half - control.lambda() * (damping + control.a2() * level);
        double root = Math.sqrt(Math.abs(discriminant));
        boolean focus = discriminant < 0;
        List<Eigenvalue> eigenvalues = focus
                ? List.of(new Eigenvalue(half, root), new Eigenvalue(half, -root))
                : List.of(new Eigenvalue(half + root, 0), new Eigenvalue(half - root, 0));
        return new Dynamics(
                net,
                excess,
                gain * excess,
                eigenvalues,
                focus ? Stability.FOCUS : Stability.NODE,
                -Math.log(2) / eigenvalues.get(0).real(),
                focus ? 2 * Math.PI / root : null,
                TrappingRegion.of(control, setPoint, net, net));
    }
}

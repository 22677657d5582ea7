package org.glucoscope.homeostasis.method;

/** A Gaussian input at successive times. Over equal steps the ratio of one value to the next falls geometrically, which saves the exponentials. */
final class InputSteps {
    /** Below this the products could underflow, and never recover. */
    private static final double SMALLEST = 1e-100;

    private final GaussianInput input;
    private double stride;
    private double value;
    private double ratio;
    private double fall;

    InputSteps(GaussianInput input) {
        this.input = input;
    }

    /** The value one step after a time, which must be where the last call ended. */
    double after(double time, double step) {
        if (step == stride && Math.abs(value) > SMALLEST) {
            value *= ratio;
            ratio *= fall;
        } else {
            double length = step / input.widthMinutes();
            stride = step;
            value = input.at(time + step);
            ratio = Math.exp(-length * ((time + step - input.centreMinutes()) / input.widthMinutes() + length / 2));
            fall = Math.exp(-length * length);
        }
        return value;
    }
}

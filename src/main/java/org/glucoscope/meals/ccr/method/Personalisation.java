package org.glucoscope.meals.ccr.method;

import org.glucoscope.numerics.Stats;

/** Corrects a subject's predictions by the errors on their own earlier labelled meals, shrunk towards no correction. */
public final class Personalisation {
    /** As if the subject had this many earlier meals with no error. */
    private static final double PRIOR_MEALS = 10;

    private Personalisation() {}

    /** The meals are one subject's, in time order; a label that is NaN teaches nothing. */
    public static double[] apply(double[] predicted, double[] labels) {
        double[] corrected = new double[predicted.length];
        double errors = 0;
        int known = 0;
        for (int i = 0; i < predicted.length; i++) {
            corrected[i] = Stats.clamp(predicted[i] + errors / (known + PRIOR_MEALS), 0, 1);
            if (!Double.isNaN(labels[i])) {
                errors += labels[i] - predicted[i];
                known++;
            }
        }
        return corrected;
    }
}

package org.glucoscope.glucodensity.wasserstein;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.SmoothingOptions;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.subjects.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Which quantile function of each subject a study compares.
 *
 * @param signal The signal. Default: glucose.
 * @param smoothing How to smooth each trace.
 * @param selection Which readings of each subject to use, and the unit of the results. Default: all, in mg/dL.
 */
record Curves(
        @Nullable Signal signal,
        @Nullable SmoothingOptions smoothing,
        @Nullable Selection selection) {
    /** The same with the defaults filled in. */
    record Choice(Signal signal, Smoothing smoothing, Selection selection) {
        double[] of(Profile profile) {
            return selection.unitOrDefault().fromMgDl(profile.get(signal));
        }

        List<double[]> of(Gathered<Profile> data) {
            return data.values().stream().map(this::of).toList();
        }

        String unit() {
            return signal.unit(selection.unitOrDefault());
        }
    }

    static Choice choose(@Nullable Curves given) {
        Curves curves = requireNonNullElse(given, new Curves(null, null, null));
        return new Choice(
                requireNonNullElse(curves.signal, Signal.GLUCOSE),
                SmoothingOptions.of(curves.smoothing),
                requireNonNullElse(curves.selection, Selection.EVERYTHING).checked());
    }
}

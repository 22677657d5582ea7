package org.glucoscope.glucodensity;

import java.util.List;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Warning;

/**
 * The quantile functions of a trace.
 *
 * @param unit The unit of glucose.
 * @param trace The readings of the period.
 * @param readingsUsed How many of them lie in segments that are long enough to smooth.
 * @param bandwidthMinutes The bandwidth of the smoothing spline.
 * @param probabilities 0.005, 0.015 and so on to 0.995.
 * @param glucose The quantiles of smoothed glucose.
 * @param speed Those of its first derivative.
 * @param acceleration Those of its second.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record GlucodensityResult(
        GlucoseUnit unit,
        TraceInfo trace,
        int readingsUsed,
        double bandwidthMinutes,
        double[] probabilities,
        QuantileFunction glucose,
        QuantileFunction speed,
        QuantileFunction acceleration,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    /**
     * The distribution of one signal.
     *
     * @param unit Its unit.
     * @param quantiles One for each probability.
     */
    public record QuantileFunction(String unit, double[] quantiles) {
        public static QuantileFunction of(Signal signal, double[] mgDl, GlucoseUnit unit) {
            return new QuantileFunction(signal.unit(unit), unit.fromMgDl(mgDl));
        }

        /** Interpolated between the two probabilities around it. */
        public double at(double probability) {
            return Stats.quantileOfSorted(
                    quantiles, Stats.clamp((probability * Profile.POINTS - 0.5) / (Profile.POINTS - 1), 0, 1));
        }
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row(
                "probability",
                "glucose (" + glucose.unit() + ")",
                "speed (" + speed.unit() + ")",
                "acceleration (" + acceleration.unit() + ")");
        for (int j = 0; j < probabilities.length; j++) {
            csv.row(
                    probabilities[j],
                    glucose.quantiles()[j],
                    speed.quantiles()[j],
                    acceleration.quantiles()[j]);
        }
    }
}

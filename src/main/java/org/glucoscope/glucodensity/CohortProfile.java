package org.glucoscope.glucodensity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.method.Band;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.LeftOut;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.Selection;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Warning;

/**
 * The quantile functions of a cohort.
 *
 * @param n How many members have a profile.
 * @param probabilities 0.005, 0.015 and so on to 0.995.
 * @param signals Glucose, speed and acceleration.
 * @param leftOut The members that have none.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record CohortProfile(
        int n,
        double[] probabilities,
        List<SignalSpread> signals,
        List<LeftOut> leftOut,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    /**
     * How one signal's quantile function varies across a cohort.
     *
     * @param signal The signal.
     * @param unit Its unit.
     * @param mean The Wasserstein mean, which is the mean of the quantile functions.
     * @param variance The mean squared Wasserstein distance from it.
     * @param p5 At each probability, the 5th percentile across members.
     * @param p25 The 25th.
     * @param p50 The median.
     * @param p75 The 75th.
     * @param p95 The 95th.
     */
    public record SignalSpread(
            Signal signal,
            String unit,
            double[] mean,
            double variance,
            double[] p5,
            double[] p25,
            double[] p50,
            double[] p75,
            double[] p95) {}

    static CohortProfile of(Gathered<Profile> data, Selection selection, Smoothing smoothing) {
        GlucoseUnit unit = selection.unitOrDefault();
        List<SignalSpread> signals = Arrays.stream(Signal.values())
                .map(signal -> {
                    List<double[]> curves = data.values().stream()
                            .map(profile -> unit.fromMgDl(profile.get(signal)))
                            .toList();
                    double[][] band = Band.across(curves, 0.05, 0.25, 0.5, 0.75, 0.95);
                    return new SignalSpread(
                            signal,
                            signal.unit(unit),
                            Wasserstein.mean(curves),
                            Wasserstein.variance(curves),
                            band[0],
                            band[1],
                            band[2],
                            band[3],
                            band[4]);
                })
                .toList();
        return new CohortProfile(
                data.included().size(),
                Profile.probabilities(),
                signals,
                data.leftOutList(),
                CohortProfiles.warnings(data),
                Provenance.of("cohort-glucodensity", Profile.VERSION, smoothing, CohortProfiles.digest(data))
                        .with(Map.of("selection", selection.withUnit())));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row("signal", "unit", "probability", "mean", "p5", "p25", "p50", "p75", "p95");
        signals.forEach(s -> IntStream.range(0, probabilities.length)
                .forEach(j -> csv.row(
                        s.signal(),
                        s.unit(),
                        probabilities[j],
                        s.mean()[j],
                        s.p5()[j],
                        s.p25()[j],
                        s.p50()[j],
                        s.p75()[j],
                        s.p95()[j])));
    }
}

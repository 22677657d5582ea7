package org.glucoscope.baseline;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.StudiedPopulation;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;

/** Makes the baseline of a selection into a result. It is cheaper to compute than to fetch, so it is not stored. */
public final class Baselines {

    private Baselines() {}

    public static BaselineResult atReadings(SelectedTrace selected, BaselineParameters parameters) {
        Trace context = selected.context();
        Baseline baseline = new Baseline(context, parameters);
        Span span = context.span(selected.period());
        return result(
                selected,
                parameters,
                baseline,
                IntStream.range(span.from(), span.to()).mapToLong(context::time).toArray(),
                Arrays.copyOfRange(baseline.atReadings(), span.from(), span.to()));
    }

    static BaselineResult at(SelectedTrace selected, BaselineParameters parameters, List<String> times) {
        List<Instant> instants = times.stream()
                .map(time -> Selection.instant("at", time, selected.zones(), 0))
                .toList();
        if (!instants.stream().allMatch(selected.period()::contains)) {
            throw Refusal.invalid("at must lie between from and to.");
        }
        long[] epochSeconds =
                instants.stream().mapToLong(Instant::getEpochSecond).toArray();
        Baseline baseline = new Baseline(selected.context(), parameters);
        return result(
                selected,
                parameters,
                baseline,
                epochSeconds,
                Arrays.stream(epochSeconds).mapToDouble(baseline::at).toArray());
    }

    /** The paper validated the baseline only in adults without diabetes. */
    public static List<Warning> validityWarnings(SelectedTrace selected) {
        return StudiedPopulation.warnings(selected, "The baseline");
    }

    private static BaselineResult result(
            SelectedTrace selected, BaselineParameters parameters, Baseline baseline, long[] times, double[] mgDl) {
        GlucoseUnit unit = selected.unit();
        List<BaselineResult.BaselinePoint> points = Lists.of(
                times.length,
                i -> new BaselineResult.BaselinePoint(
                        Instant.ofEpochSecond(times[i]),
                        unit.fromMgDlOrNull(mgDl[i]),
                        Double.isNaN(mgDl[i]) ? baseline.missingAt(times[i]) : null));
        double[] present = unit.fromMgDl(Stats.finite(mgDl));
        BaselineSummary summary = present.length == 0
                ? null
                : new BaselineSummary(
                        present.length,
                        Stats.mean(present),
                        Stats.min(present),
                        Stats.max(present),
                        present[present.length - 1]);
        List<Absence> absent = summary != null
                ? List.of()
                : List.of(new Absence(
                        "summary",
                        String.format(
                                Locale.ROOT,
                                "The baseline needs %.0f h of one wear period with less than %.1f h missing.",
                                parameters.windowHours(),
                                parameters.windowHours() * parameters.missingShare())));
        return new BaselineResult(
                unit,
                selected.info(),
                summary,
                points,
                absent,
                selected.warningsAnd(validityWarnings(selected)),
                Provenance.of(
                                "baseline",
                                Baseline.VERSION,
                                parameters,
                                selected.context().digest())
                        .on(selected));
    }
}

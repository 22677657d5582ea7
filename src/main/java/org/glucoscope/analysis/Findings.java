package org.glucoscope.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.baseline.BaselineResult;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.homeostasis.HomeostasisResult;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Every method's result on one selection, with default parameters.
 *
 * @param glucodensity Null if the trace is too short for it.
 * @param absent The parts that have nothing to show, and why.
 */
public record Findings(
        SelectedTrace selected,
        Goals goals,
        MetricsResult metrics,
        BaselineResult baseline,
        @Nullable GlucodensityResult glucodensity,
        HomeostasisResult homeostasis,
        List<Absence> absent) {
    public List<Warning> warnings() {
        return Stream.of(
                        metrics.warnings(),
                        baseline.warnings(),
                        glucodensity == null ? List.<Warning>of() : glucodensity.warnings(),
                        homeostasis.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}

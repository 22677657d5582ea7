package org.glucoscope.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.glucoscope.baseline.BaselineResult;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.homeostasis.HomeostasisResult;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/** What one method gave, or why it gave nothing. */
record Part<T>(
        @Nullable T result,
        List<Absence> absent,
        List<Warning> warnings,
        @Nullable Provenance provenance) {
    /** The methods of an analysis. */
    enum AnalysisPart {
        METRICS,
        BASELINE,
        GLUCODENSITY,
        HOMEOSTASIS
    }

    static Part<MetricsResult> of(MetricsResult metrics) {
        return new Part<>(
                metrics,
                metrics.absent().stream()
                        .filter(absence -> !Set.of("day", "night", "previous").contains(absence.field()))
                        .map(absence -> new Absence("metrics." + absence.field(), absence.reason()))
                        .toList(),
                metrics.warnings(),
                metrics.provenance());
    }

    static Part<BaselineResult> of(BaselineResult baseline) {
        return new Part<>(
                baseline,
                baseline.absent().stream()
                        .map(absence -> new Absence("baseline", absence.reason()))
                        .toList(),
                baseline.warnings(),
                baseline.provenance());
    }

    static Part<GlucodensityResult> of(GlucodensityResult profile) {
        return new Part<>(profile, List.of(), profile.warnings(), profile.provenance());
    }

    static Part<HomeostasisResult> of(HomeostasisResult control) {
        return new Part<>(
                control,
                control.episodes().isEmpty()
                        ? List.of(new Absence("homeostasis", HomeostasisResult.NO_EPISODES))
                        : control.absent().stream()
                                .map(absence -> new Absence("homeostasis." + absence.field(), absence.reason()))
                                .toList(),
                control.warnings(),
                control.provenance());
    }

    static <T> Part<T> absent(AnalysisPart part, String reason) {
        return new Part<>(null, List.of(new Absence(part.name().toLowerCase(Locale.ROOT), reason)), List.of(), null);
    }
}

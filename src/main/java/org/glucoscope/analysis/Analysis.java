package org.glucoscope.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.glucoscope.baseline.BaselineSummary;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.glucodensity.GlucodensityResult.QuantileFunction;
import org.glucoscope.homeostasis.ControlEstimate;
import org.glucoscope.homeostasis.FittedEpisode;
import org.glucoscope.homeostasis.HomeostasisResult;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.metrics.method.EpisodeMetrics;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A file's results in brief. Store the file with a subject for the full ones.
 *
 * @param unit The unit of glucose.
 * @param upload What was recognised in the file.
 * @param trace The readings that were analysed.
 * @param metrics The consensus and variability metrics.
 * @param targets Each target, met or missed.
 * @param targetRanges The time against the cuts of those targets.
 * @param targetEpisodes The episodes beyond those cuts; null if the readings are too sparse.
 * @param baseline The 24 h baseline.
 * @param glucodensity The distributions of glucose, speed and acceleration.
 * @param homeostasis The homeostasis model.
 * @param absent Which parts are null, and why.
 * @param warnings What limits the results.
 * @param provenance How they were made; its parameters hold the provenance of each part.
 */
record Analysis(
        GlucoseUnit unit,
        UploadReport upload,
        TraceInfo trace,
        Metrics metrics,
        List<Goals.Target> targets,
        Goals.TargetRanges targetRanges,
        EpisodeMetrics.@Nullable TargetEpisodes targetEpisodes,
        @Nullable BaselineSummary baseline,
        @Nullable GlucodensitySummary glucodensity,
        @Nullable HomeostasisSummary homeostasis,
        List<Absence> absent,
        List<Warning> warnings,
        Provenance provenance) {
    /**
     * The quantile functions at a few probabilities.
     *
     * @param probabilities The probabilities.
     * @param glucose The quantiles of smoothed glucose.
     * @param speed Those of its first derivative.
     * @param acceleration Those of its second.
     */
    record GlucodensitySummary(
            double[] probabilities, QuantileFunction glucose, QuantileFunction speed, QuantileFunction acceleration) {
        static GlucodensitySummary of(GlucodensityResult full) {
            double[] probabilities = {0.05, 0.25, 0.5, 0.75, 0.95};
            UnaryOperator<QuantileFunction> brief = signal -> new QuantileFunction(
                    signal.unit(), Arrays.stream(probabilities).map(signal::at).toArray());
            return new GlucodensitySummary(
                    probabilities,
                    brief.apply(full.glucose()),
                    brief.apply(full.speed()),
                    brief.apply(full.acceleration()));
        }
    }

    /**
     * The homeostasis fit without its episodes.
     *
     * @param peakCount How many peaks were found.
     * @param troughCount How many troughs.
     * @param meanError The mean of the paper's E over both.
     * @param peaks The subject's control above the set point; null with too few peaks.
     * @param troughs Their control below it; null with too few troughs.
     */
    record HomeostasisSummary(
            int peakCount,
            int troughCount,
            double meanError,
            @Nullable ControlEstimate peaks,
            @Nullable ControlEstimate troughs) {
        static HomeostasisSummary of(HomeostasisResult full) {
            int peaks = (int) full.episodes().stream()
                    .filter(episode -> episode.kind() == EpisodeKind.PEAK)
                    .count();
            return new HomeostasisSummary(
                    peaks,
                    full.episodes().size() - peaks,
                    full.episodes().stream()
                            .mapToDouble(FittedEpisode::error)
                            .average()
                            .orElseThrow(),
                    full.peaks(),
                    full.troughs());
        }
    }
}

package org.glucoscope.homeostasis;

import java.util.Arrays;
import java.util.List;
import org.glucoscope.homeostasis.method.ComparatorFit;
import org.glucoscope.homeostasis.method.ComparatorModel;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeFinder;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.homeostasis.method.EpisodeRules;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/**
 * Four models fitted to the same peaks, each with a Gaussian input and next to no prior.
 *
 * @param trace The readings of the period.
 * @param peaks How many peaks were fitted.
 * @param models The models side by side.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record ModelComparison(
        TraceInfo trace, int peaks, List<ModelScore> models, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    /** Fitting is slow here, and more peaks would not change the picture. */
    private static final int MOST_PEAKS = 200;

    /**
     * How well one model fits.
     *
     * @param model Which.
     * @param equations Its equations, for the excess e over the set point s.
     * @param parameters How many constants it has, beside the three of the input.
     * @param meanError The mean of the paper's E.
     * @param medianError The median.
     * @param best The number of peaks on which it has the least error.
     */
    record ModelScore(
            ComparatorModel model, String equations, int parameters, double meanError, double medianError, int best) {}

    static ModelComparison of(SelectedTrace selected, EpisodeRules rules) {
        List<Episode> all = peaks(selected, rules);
        double[][] errors = all.stream()
                .skip(Math.max(0, all.size() - MOST_PEAKS))
                .map(peak -> Arrays.stream(ComparatorModel.values())
                        .mapToDouble(model -> ComparatorFit.error(model, peak))
                        .toArray())
                .toArray(double[][]::new);
        List<ModelScore> scores = Arrays.stream(ComparatorModel.values())
                .map(model -> {
                    double[] own = Vectors.column(errors, model.ordinal());
                    return new ModelScore(
                            model,
                            model.equations(),
                            model.parameters(),
                            Stats.mean(own),
                            Stats.median(own),
                            Resampling.where(own.length, i -> own[i] == Stats.min(errors[i])).length);
                })
                .toList();
        List<Warning> warnings = all.size() > MOST_PEAKS
                ? List.of(
                        new Warning(WarningCode.LAST_PEAKS_ONLY, "Only the last " + MOST_PEAKS + " peaks were fitted."))
                : List.of();
        return new ModelComparison(
                selected.info(),
                errors.length,
                scores,
                selected.warningsAnd(warnings),
                Provenance.of(
                                "homeostasis-comparators",
                                HomeostasisService.VERSION,
                                rules,
                                selected.trace().digest())
                        .on(selected));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.records(ModelScore.class, models);
    }

    static List<Episode> peaks(SelectedTrace selected, EpisodeRules rules) {
        List<Episode> all = EpisodeFinder.find(selected.trace(), rules).stream()
                .filter(episode -> episode.kind() == EpisodeKind.PEAK)
                .toList();
        if (all.isEmpty()) {
            throw Refusal.insufficient("The trace has no peak that is large enough to fit.");
        }
        return all;
    }
}

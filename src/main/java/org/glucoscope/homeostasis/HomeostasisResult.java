package org.glucoscope.homeostasis;

import java.util.List;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The homeostasis model fitted to a trace, in the model's own units of mmol/L and minutes.
 *
 * @param trace The readings of the period.
 * @param peaks The subject's control above the set point; null with too few peaks.
 * @param troughs Their control below it; null with too few troughs.
 * @param episodes Every peak and trough, each fitted on its own as in the paper.
 * @param absent What is null, and why.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record HomeostasisResult(
        TraceInfo trace,
        @Nullable ControlEstimate peaks,
        @Nullable ControlEstimate troughs,
        List<FittedEpisode> episodes,
        List<Absence> absent,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    public static final String NO_EPISODES = "The trace has no peak or trough that is large enough to fit.";

    public @Nullable ControlEstimate of(EpisodeKind kind) {
        return kind == EpisodeKind.PEAK ? peaks : troughs;
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row(FittedEpisode.csvHeader());
        episodes.forEach(episode -> csv.row(episode.csvCells()));
    }
}

package org.glucoscope.homeostasis;

import java.util.List;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.Warning;

/**
 * The homeostasis model fitted to a trace, in the model's own units of mmol/L and minutes.
 *
 * @param trace The readings of the period.
 * @param episodes Every peak and trough, each fitted on its own.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record HomeostasisResult(
        TraceInfo trace, List<FittedEpisode> episodes, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    @Override
    public void writeTo(Csv csv) {
        csv.row(FittedEpisode.csvHeader());
        episodes.forEach(episode -> csv.row(episode.csvCells()));
    }
}

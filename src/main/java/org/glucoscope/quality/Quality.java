package org.glucoscope.quality;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.quality.Inspection;
import org.glucoscope.warnings.Warning;

/**
 * What is known about the quality of a period's readings. A finding never removes a reading; an exclusion does.
 *
 * @param unit The unit of glucose.
 * @param trace The readings of the period.
 * @param findings In time order.
 * @param warnings One for each kind of finding but gaps, as in every result on these readings.
 * @param provenance How it was made.
 */
public record Quality(
        GlucoseUnit unit, TraceInfo trace, List<Finding> findings, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    private static final int VERSION = 1;

    public static Quality of(SelectedTrace selected) {
        return new Quality(
                selected.unit(),
                selected.info(),
                Stream.concat(
                                selected.findings().stream(),
                                new Inspection(selected.zones(), selected.unit()).gaps(selected.trace()).stream())
                        .sorted(Comparator.comparing(Finding::from))
                        .toList(),
                selected.warningsAnd(selected.zoneWarnings()),
                Provenance.of(
                                "quality",
                                VERSION,
                                Map.of("timeZone", selected.zone()),
                                selected.trace().digest())
                        .on(selected));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.records(Finding.class, findings);
    }
}

package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.SortedMap;
import java.util.function.Function;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.Workload;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.springframework.stereotype.Service;

/** Loads the readings that an analysis runs on. */
@Service
public class Traces {
    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final Limits limits;
    private final Workload workload;

    Traces(SubjectRepository subjects, SeriesRepository series, Limits limits, Workload workload) {
        this.subjects = subjects;
        this.series = series;
        this.limits = limits;
        this.workload = workload;
    }

    /** Runs a request's analysis of a stored subject. The readings are loaded only when its turn has come. */
    public <T> T analyse(
            String method, Tenant tenant, String subjectId, Selection selection, Function<SelectedTrace, T> analysis) {
        Subject subject = subjects.get(tenant, subjectId);
        return workload.analyse(method, () -> analysis.apply(select(subject, selection)));
    }

    public SelectedTrace select(Subject subject, Selection selection) {
        Period period = selection.period(requireNonNullElse(subject.zone(), ZoneOffset.UTC));
        return SelectedTrace.of(subject, around(subject, Quantity.GLUCOSE, period), subject.zone(), selection);
    }

    /** Every sensor's readings in a period and a little around it. */
    public SortedMap<String, Trace> around(Subject subject, Quantity quantity, Period period) {
        Period wider = period.widened(SelectedTrace.BEFORE, SelectedTrace.AFTER);
        limits.checkAnalysable(series.count(subject, quantity, wider));
        return series.load(subject, quantity, wider);
    }
}

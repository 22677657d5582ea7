package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.SortedMap;
import java.util.function.Function;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.springframework.stereotype.Service;

/** Loads the readings that an analysis runs on. */
@Service
public class Traces {
    /** Some 100 days of a five-minute sensor. */
    private static final int MOST_QUICK_READINGS = 30_000;

    private static final int HEAP_BYTES_PER_READING = 300;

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

    /** Runs a request's analysis of a stored subject. The readings are loaded only when its turn has come, and a long trace is slow. */
    public <T> T analyse(
            Pace pace,
            String method,
            Tenant tenant,
            String subjectId,
            Selection selection,
            Function<SelectedTrace, T> analysis) {
        Subject subject = subjects.get(tenant, subjectId);
        Period wider = widened(selection.period(requireNonNullElse(subject.zone(), ZoneOffset.UTC)));
        long readings = analysable(subject, Quantity.GLUCOSE, wider);
        try (Turns.Turn unused = workload.reserve(tenant, readings * HEAP_BYTES_PER_READING)) {
            return workload.analyse(
                    tenant,
                    readings > MOST_QUICK_READINGS ? Pace.SLOW : pace,
                    method,
                    () -> analysis.apply(SelectedTrace.of(
                            subject, series.load(subject, Quantity.GLUCOSE, wider), subject.zone(), selection)));
        }
    }

    public SelectedTrace select(Subject subject, Selection selection) {
        Period period = selection.period(requireNonNullElse(subject.zone(), ZoneOffset.UTC));
        return SelectedTrace.of(subject, around(subject, Quantity.GLUCOSE, period), subject.zone(), selection);
    }

    /** Every sensor's readings in a period and a little around it. */
    public SortedMap<String, Trace> around(Subject subject, Quantity quantity, Period period) {
        analysable(subject, quantity, widened(period));
        return series.load(subject, quantity, widened(period));
    }

    private long analysable(Subject subject, Quantity quantity, Period period) {
        long readings = series.count(subject, quantity, period);
        limits.checkAnalysable(readings);
        return readings;
    }

    private static Period widened(Period period) {
        return period.widened(SelectedTrace.BEFORE, SelectedTrace.AFTER);
    }
}

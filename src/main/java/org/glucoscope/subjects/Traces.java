package org.glucoscope.subjects;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
import org.glucoscope.trace.Zones;
import org.springframework.stereotype.Service;

/** Loads the readings that an analysis runs on. */
@Service
public class Traces {
    /** Some 100 days of a five-minute sensor. */
    private static final int MOST_QUICK_READINGS = 30_000;

    private static final int HEAP_BYTES_PER_READING = 300;

    /** The most by which two clocks differ. */
    private static final Duration ANY_OFFSET = Duration.ofHours(36);

    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final UploadNotes notes;
    private final Limits limits;
    private final Workload workload;

    Traces(SubjectRepository subjects, SeriesRepository series, UploadNotes notes, Limits limits, Workload workload) {
        this.subjects = subjects;
        this.series = series;
        this.notes = notes;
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
        Circumstances circumstances = circumstances(subject, selection);
        Period needed = SelectedTrace.needed(selection.period(circumstances.zones()), selection);
        long readings = analysable(subject, Quantity.GLUCOSE, needed);
        try (Turns.Turn unused = workload.reserve(tenant, readings * HEAP_BYTES_PER_READING)) {
            return workload.analyse(
                    tenant,
                    readings > MOST_QUICK_READINGS ? Pace.SLOW : pace,
                    method,
                    () -> analysis.apply(SelectedTrace.of(
                            subject, series.load(subject, Quantity.GLUCOSE, needed), circumstances, selection)));
        }
    }

    public SelectedTrace select(Subject subject, Selection selection) {
        Circumstances circumstances = circumstances(subject, selection);
        return SelectedTrace.of(
                subject,
                around(subject, Quantity.GLUCOSE, selection, selection.period(circumstances.zones())),
                circumstances,
                selection);
    }

    /** Every sensor's readings in and around a selection, for a method that uses several at once. */
    public SortedMap<String, Trace> everySensor(SelectedTrace selected) {
        Subject subject = requireNonNull(selected.subject());
        return UsableReadings.of(
                        around(subject, Quantity.GLUCOSE, selected.selection(), selected.period()),
                        subject.exclusions(),
                        selected.selection(),
                        selected.period())
                .bySensor();
    }

    public Trace activity(SelectedTrace selected, Quantity quantity) {
        return around(requireNonNull(selected.subject()), quantity, selected.selection(), selected.period())
                .getOrDefault("", Trace.EMPTY);
    }

    /** The subject must be locked for as long as the result is used. */
    public HeldReadings heldAround(Subject subject, List<Instant> times) {
        if (times.isEmpty()) {
            return new HeldReadings(Map.of());
        }
        Period days = SeriesRepository.daysAround(Collections.min(times), Collections.max(times));
        analysable(subject, Quantity.GLUCOSE, days);
        return new HeldReadings(series.load(subject, Quantity.GLUCOSE, days));
    }

    public Zones zonesAround(Subject subject, LocalDate day) {
        String date = day.getYear() < 1901 || day.getYear() > 2099 ? "2000-01-01" : day.toString();
        return circumstances(subject, Selection.EVERYTHING.during(date, date)).zones();
    }

    /** A selection's period, with its dates on the subject's own clock. */
    Period period(Subject subject, Selection selection) {
        return selection.period(circumstances(subject, selection).zones());
    }

    private Circumstances circumstances(Subject subject, Selection selection) {
        Period roughly = selection.inAnyZone().widened(ANY_OFFSET, ANY_OFFSET);
        return new Circumstances(
                subject.zone(), subject.zoneHistory(), subject.exclusions(), notes.about(subject, roughly));
    }

    private SortedMap<String, Trace> around(Subject subject, Quantity quantity, Selection selection, Period period) {
        Period needed = SelectedTrace.needed(period, selection);
        analysable(subject, quantity, needed);
        return series.load(subject, quantity, needed);
    }

    private long analysable(Subject subject, Quantity quantity, Period period) {
        long readings = series.count(subject, quantity, period);
        limits.checkAnalysable(readings);
        return readings;
    }
}

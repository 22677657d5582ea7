package org.glucoscope.metrics;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.glucoscope.metrics.method.DayToDay;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Episodes;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.Grid;
import org.glucoscope.metrics.method.MetricIntervals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.metrics.method.Sufficiency;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Absences;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Makes the metrics of a selection into a result. They are cheaper to compute than to fetch, so they are not stored. */
@Service
public class MetricsService {
    /**
     * Which hours are night.
     *
     * @param nightStart The local hour at which night begins. Default 0.
     * @param nightEnd The hour at which it ends. Default 6.
     */
    record NightOptions(
            @Between(min = 0, max = 24) @Nullable Double nightStart,
            @Between(min = 0, max = 24) @Nullable Double nightEnd) {}

    private record Parameters(
            Goals goals, double nightStart, double nightEnd, ZoneId timeZone, EpisodeBasis episodeBasis) {
        boolean isNight(double hour) {
            return nightStart <= nightEnd
                    ? hour >= nightStart && hour < nightEnd
                    : hour >= nightStart || hour < nightEnd;
        }
    }

    private static final double NOTABLY_CLIPPED_PERCENT = 1;

    private final Traces traces;

    MetricsService(Traces traces) {
        this.traces = traces;
    }

    public MetricsResult result(SelectedTrace selected, Goals goals, EpisodeBasis basis) {
        return result(selected, goals, basis, new NightOptions(null, null));
    }

    /** Without the single days, day and night, and the period before. */
    public MetricsResult overall(SelectedTrace selected, Goals goals, EpisodeBasis basis) {
        return result(selected, goals, basis, new NightOptions(null, null), false);
    }

    MetricsResult result(SelectedTrace selected, Goals goals, EpisodeBasis basis, NightOptions night) {
        return result(selected, goals, basis, night, true);
    }

    private MetricsResult result(
            SelectedTrace selected, Goals goals, EpisodeBasis basis, NightOptions night, boolean inDetail) {
        Parameters parameters = new Parameters(
                goals,
                Check.between("nightStart", night.nightStart(), 0, 0, 24),
                Check.between("nightEnd", night.nightEnd(), 6, 0, 24),
                selected.zone(),
                basis);
        Trace trace = selected.trace();
        Absences absent = new Absences();
        Metrics metrics = of(selected, basis, true, absent);
        Readings readings = Readings.of(trace);
        return new MetricsResult(
                selected.unit(),
                selected.zone(),
                selected.info(),
                metrics,
                goals.population(),
                goals.assess(readings, DayToDay.of(trace, selected.clock().days(trace)), selected.unit()),
                goals.ranges(readings),
                Episodes.of(trace, () -> new Grid(trace, selected.zones()), basis, selected.unit(), true)
                        .map(episodes -> episodes.beyond(goals))
                        .orElse(null),
                inDetail ? part("day", selected, goals, hour -> !parameters.isNight(hour), absent) : null,
                inDetail ? part("night", selected, goals, parameters::isNight, absent) : null,
                inDetail ? days(selected, goals) : List.of(),
                inDetail ? previous(selected, basis, metrics, absent) : null,
                absent.list(),
                selected.warningsAnd(warnings(selected, metrics.sufficiency())),
                Provenance.of("metrics", Metrics.VERSION, parameters, trace.digest())
                        .on(selected));
    }

    public static Metrics of(SelectedTrace selected, EpisodeBasis basis, boolean withEpisodeItems, Absences absent) {
        return Metrics.of(
                selected.trace(),
                selected.zones(),
                selected.period(),
                selected.unit(),
                basis,
                withEpisodeItems,
                absent);
    }

    public static List<Warning> warnings(SelectedTrace selected, Sufficiency sufficiency) {
        List<Warning> warnings = new ArrayList<>(selected.zoneWarnings());
        if (!sufficiency.sufficient()) {
            warnings.add(new Warning(
                    WarningCode.BELOW_CONSENSUS_MINIMUM,
                    String.format(
                            Locale.ROOT,
                            "The consensus asks for 14 days with the sensor active 70 %% of the time. This period is %.1f days long, and it was active %.0f %%.",
                            Math.floor(10 * sufficiency.periodDays()) / 10,
                            Math.floor(sufficiency.activePercent()))));
        }
        if (sufficiency.clippedPercent() >= NOTABLY_CLIPPED_PERCENT) {
            warnings.add(new Warning(
                    WarningCode.CLIPPED_READINGS,
                    String.format(
                            Locale.ROOT,
                            "For %.0f %% of the time glucose was beyond the sensor's range and counts as its limit, so the extremes are understated.",
                            sufficiency.clippedPercent())));
        }
        return warnings;
    }

    private static MetricsResult.@Nullable PartMetrics part(
            String name, SelectedTrace selected, Goals goals, DoublePredicate hours, Absences absent) {
        Trace trace = selected.trace();
        LocalClock clock = selected.clock();
        int[] indices = Resampling.where(trace.size(), i -> hours.test(clock.hourOfDay(trace.time(i))));
        if (indices.length == 0) {
            absent.add(name, "There are no readings in those hours.");
            return null;
        }
        return MetricsResult.PartMetrics.of(new Readings(trace, indices), selected.unit(), goals);
    }

    private static List<MetricsResult.DayMetrics> days(SelectedTrace selected, Goals goals) {
        Trace trace = selected.trace();
        LocalClock clock = selected.clock();
        SortedMap<Integer, IntStream.Builder> byDay = new TreeMap<>();
        for (int i = 0; i < trace.size(); i++) {
            byDay.computeIfAbsent(clock.day(trace.time(i)), day -> IntStream.builder())
                    .add(i);
        }
        return byDay.entrySet().stream()
                .map(day -> {
                    LocalDate date = LocalDate.ofEpochDay(day.getKey());
                    Readings readings =
                            new Readings(trace, day.getValue().build().toArray());
                    return new MetricsResult.DayMetrics(
                            date,
                            Math.min(
                                    100,
                                    100
                                            * readings.minutes()
                                            / (double) selected.zones()
                                                    .lengthOf(date)
                                                    .toMinutes()),
                            MetricsResult.PartMetrics.of(readings, selected.unit(), goals));
                })
                .toList();
    }

    MetricsResult.@Nullable PreviousPeriod previous(
            SelectedTrace selected, EpisodeBasis basis, Metrics now, Absences absent) {
        Subject subject = selected.subject();
        if (subject == null || selected.period().from().equals(Period.EARLIEST)) {
            absent.add("previous", "Give from to compare a stored subject's period with the one before it.");
            return null;
        }
        Period period = Sufficiency.closed(selected.trace(), selected.period());
        // On the local clock, so that whole days are compared with whole days across a clock change.
        ZoneId zone = selected.zones().at(period.from().getEpochSecond());
        LocalDateTime from = LocalDateTime.ofInstant(period.from(), zone);
        Instant start = from.minus(Duration.between(
                                from,
                                LocalDateTime.ofInstant(
                                        period.to(),
                                        selected.zones().at(period.to().getEpochSecond())))
                        .abs())
                .atZone(zone)
                .toInstant();
        try {
            SelectedTrace before = traces.select(
                    subject,
                    selected.selection().during(start.toString(), period.from().toString()));
            Metrics then = of(before, basis, false, new Absences());
            MetricIntervals intervals = MetricIntervals.ofChange(now, then);
            if (intervals == null) {
                absent.add("previous.changeIntervals", DayToDay.TOO_FEW);
            }
            return new MetricsResult.PreviousPeriod(
                    before.period(),
                    then,
                    change(now, then),
                    intervals,
                    before.warningsAnd(warnings(before, then.sufficiency())));
        } catch (Refusal refusal) {
            absent.add("previous", "The period before cannot be compared. " + refusal.detail());
            return null;
        }
    }

    private static Map<String, Double> change(Metrics now, Metrics then) {
        Map<String, Double> change = new TreeMap<>();
        Map.<String, ToDoubleFunction<Metrics>>of(
                        "mean",
                        m -> m.glucose().mean(),
                        "gmi",
                        m -> m.glucose().gmi(),
                        "cv",
                        m -> requireNonNullElse(m.glucose().cv(), Double.NaN),
                        "below70",
                        m -> m.ranges().below70(),
                        "inRange",
                        m -> m.ranges().inRange(),
                        "above180",
                        m -> m.ranges().above180(),
                        "gri",
                        m -> m.risk().gri())
                .forEach((name, value) -> change.put(name, value.applyAsDouble(now) - value.applyAsDouble(then)));
        change.values().removeIf(difference -> difference.isNaN());
        return change;
    }
}

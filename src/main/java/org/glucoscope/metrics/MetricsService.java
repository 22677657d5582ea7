package org.glucoscope.metrics;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.metrics.method.Sufficiency;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.Absences;
import org.glucoscope.trace.Check;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Warning;
import org.glucoscope.trace.WarningCode;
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
            @Nullable Double nightStart, @Nullable Double nightEnd) {}

    private record Parameters(Goals goals, double nightStart, double nightEnd, ZoneId timeZone) {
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

    public MetricsResult result(SelectedTrace selected, Goals goals) {
        return result(selected, goals, new NightOptions(null, null), null);
    }

    /** {@code sensor} is the one asked for, which the previous period keeps to. */
    MetricsResult result(SelectedTrace selected, Goals goals, NightOptions night, @Nullable String sensor) {
        Parameters parameters = new Parameters(
                goals,
                Check.between("nightStart", night.nightStart(), 0, 0, 24),
                Check.between("nightEnd", night.nightEnd(), 6, 0, 24),
                selected.zone());
        Trace trace = selected.trace();
        Absences absent = new Absences();
        Metrics metrics = Metrics.of(trace, selected.zone(), selected.period(), selected.unit(), true, absent);
        return new MetricsResult(
                selected.unit(),
                selected.zone(),
                selected.info(),
                metrics,
                goals.population(),
                goals.assess(Readings.of(trace), selected.unit()),
                part("day", selected, hour -> !parameters.isNight(hour), absent),
                part("night", selected, parameters::isNight, absent),
                days(selected),
                previous(selected, sensor, metrics, absent),
                absent.list(),
                selected.warningsAnd(warnings(selected, metrics.sufficiency())),
                Provenance.of("metrics", Metrics.VERSION, parameters, trace.digest())
                        .on(selected));
    }

    static List<Warning> warnings(SelectedTrace selected, Sufficiency sufficiency) {
        List<Warning> warnings = new ArrayList<>(selected.zoneWarnings());
        if (!sufficiency.sufficient()) {
            warnings.add(new Warning(
                    WarningCode.BELOW_CONSENSUS_MINIMUM,
                    String.format(
                            Locale.ROOT,
                            "The consensus asks for 14 days with the sensor active 70 %% of the time. This period has readings on %d, and %.0f %%.",
                            sufficiency.days(),
                            sufficiency.activePercent())));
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
            String name, SelectedTrace selected, DoublePredicate hours, Absences absent) {
        Trace trace = selected.trace();
        LocalClock clock = new LocalClock(selected.zone());
        int[] indices = Resampling.where(trace.size(), i -> hours.test(clock.hourOfDay(trace.time(i))));
        if (indices.length == 0) {
            absent.add(name, "There are no readings in those hours.");
            return null;
        }
        return MetricsResult.PartMetrics.of(new Readings(trace, indices), selected.unit());
    }

    private static List<MetricsResult.DayMetrics> days(SelectedTrace selected) {
        return new LocalClock(selected.zone())
                .days(selected.trace()).entrySet().stream()
                        .map(day -> {
                            Readings readings = Readings.of(selected.trace(), day.getValue());
                            long minutes = Duration.between(
                                            day.getKey().atStartOfDay(selected.zone()),
                                            day.getKey().plusDays(1).atStartOfDay(selected.zone()))
                                    .toMinutes();
                            return new MetricsResult.DayMetrics(
                                    day.getKey(),
                                    Math.min(100, 100 * readings.minutes() / (double) minutes),
                                    MetricsResult.PartMetrics.of(readings, selected.unit()));
                        })
                        .toList();
    }

    private MetricsResult.@Nullable PreviousPeriod previous(
            SelectedTrace selected, @Nullable String sensor, Metrics now, Absences absent) {
        Subject subject = selected.subject();
        if (subject == null || selected.period().from().equals(Period.EARLIEST)) {
            absent.add("previous", "Give from to compare a stored subject's period with the one before it.");
            return null;
        }
        Period period = Sufficiency.closed(selected.trace(), selected.period());
        // On the local clock, so that whole days are compared with whole days across a clock change.
        LocalDateTime from = LocalDateTime.ofInstant(period.from(), selected.zone());
        Instant start = from.minus(Duration.between(from, LocalDateTime.ofInstant(period.to(), selected.zone()))
                        .abs())
                .atZone(selected.zone())
                .toInstant();
        try {
            SelectedTrace before = traces.select(
                    subject, new Selection(start.toString(), period.from().toString(), sensor, selected.unit()));
            Metrics then =
                    Metrics.of(before.trace(), before.zone(), before.period(), before.unit(), false, new Absences());
            return new MetricsResult.PreviousPeriod(before.period(), then, change(now, then));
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

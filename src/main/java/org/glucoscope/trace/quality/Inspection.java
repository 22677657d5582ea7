package org.glucoscope.trace.quality;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.SensorComparison;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.WarningCode;

/** Puts what is found in a trace into words, with local times and in the unit of the response. */
public record Inspection(Zones zones, GlucoseUnit unit) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy HH:mm", Locale.ENGLISH);

    public List<Finding> faults(Trace trace) {
        List<Finding> found = new ArrayList<>();
        SensorFaults.stuck(trace)
                .forEach(span -> found.add(Finding.of(
                        WarningCode.STUCK_SENSOR,
                        trace,
                        span,
                        String.format(
                                Locale.ROOT,
                                "Glucose stays at exactly %s for %.0f hours from %s, so the sensor may have been stuck. The readings count.",
                                glucose(trace.value(span.from())),
                                trace.minutesBetween(span.from(), span.last()) / 60,
                                when(trace, span)))));
        SensorFaults.implausible(trace).forEach(span -> {
            DoubleSummaryStatistics values = IntStream.range(span.from(), span.to())
                    .mapToDouble(trace::value)
                    .summaryStatistics();
            String what = values.getMin() == values.getMax()
                    ? "A reading of " + glucose(values.getMin())
                    : "A jump between " + glucose(values.getMin()) + " and " + glucose(values.getMax());
            found.add(Finding.of(
                    WarningCode.IMPLAUSIBLE_READINGS,
                    trace,
                    span,
                    what + " on " + when(trace, span)
                            + " is more likely the device than the body. The readings count."));
        });
        SensorFaults.compressionLows(trace, new LocalClock(zones))
                .forEach(
                        span -> found.add(
                                Finding.of(
                                        WarningCode.POSSIBLE_COMPRESSION_LOW,
                                        trace,
                                        span,
                                        "The low on " + when(trace, span)
                                                + " falls and recovers as quickly as one from lying on the sensor. It may be real, and it counts.")));
        return found;
    }

    public Finding strays(Trace trace, Span span) {
        return Finding.of(
                WarningCode.STRAY_DATE,
                trace,
                span,
                "The default period leaves out " + (span.size() == 1 ? "a reading" : span.size() + " readings")
                        + " dated " + when(trace, span)
                        + ", far from all others. With from and to it is taken as given.");
    }

    public Finding disagreement(SensorComparison compared) {
        double difference = compared.meanDifferenceMgDl();
        return new Finding(
                WarningCode.SENSORS_DISAGREE,
                compared.shared().from(),
                compared.shared().to(),
                String.format(
                        Locale.ROOT,
                        "Over %d hours together, the sensor %s reads %s %s than the one in use on average, and is below %s for %.1f %% of the time against %.1f %%. Nothing says which is right.",
                        Math.round((double) compared.minutes() / 60),
                        compared.sensor(),
                        glucose(Math.abs(difference)),
                        difference < 0 ? "lower" : "higher",
                        glucose(70),
                        compared.ownLowPercent(),
                        compared.chosenLowPercent()),
                compared.sensor(),
                unit.fromMgDl(difference));
    }

    public List<Finding> gaps(Trace trace) {
        return trace.segments().stream()
                .skip(1)
                .map(after -> Finding.of(
                        WarningCode.GAP,
                        trace,
                        new Span(after.from() - 1, after.from() + 1),
                        "There are no readings for " + Math.round(trace.minutesBetween(after.from() - 1, after.from()))
                                + " minutes."))
                .toList();
    }

    private String when(Trace trace, Span span) {
        return TIME.format(trace.instant(span.from()).atZone(zones.at(trace.time(span.from()))));
    }

    private String glucose(double mgDl) {
        return unit.format(unit.fromMgDl(mgDl)) + " " + unit;
    }
}

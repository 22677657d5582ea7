package org.glucoscope.metrics.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * A target range with its outer cuts, and the shares of time to aim for (Battelino et al. 2019).
 *
 * @param veryHigh Null where the goals have no such band.
 */
public record Goals(
        Population population,
        Cut veryLow,
        Cut low,
        Cut high,
        @Nullable Cut veryHigh,
        Shares limits) {
    public static final Goals STANDARD =
            new Goals(Population.STANDARD, Cut.VERY_LOW, Cut.LOW, Cut.HIGH, Cut.VERY_HIGH, Shares.USUAL);
    public static final Goals PREGNANCY =
            new Goals(Population.PREGNANCY, Cut.VERY_LOW, Cut.PREGNANCY_LOW, Cut.TIGHT_HIGH, null, Shares.USUAL);

    /** The consensus sets them no goal for very low, since all time below range is to stay under 1 %. */
    public static final Goals OLDER_OR_HIGH_RISK = new Goals(
            Population.OLDER_OR_HIGH_RISK,
            Cut.VERY_LOW,
            Cut.LOW,
            Cut.HIGH,
            Cut.VERY_HIGH,
            new Shares(50, 1, null, 50, 10));

    /** The percentage of time to exceed in range, and to stay under in the other bands. */
    public record Shares(
            int inRange, int belowRange, @Nullable Integer veryLow, int aboveRange, int veryHigh) {
        static final Shares USUAL = new Shares(70, 4, 1, 25, 5);
    }

    /** Whose goals: those for type 1 and type 2 diabetes, those for pregnancy with type 1, those of any of these on a client's own cuts, or those for older or high-risk people. */
    public enum Population {
        STANDARD,
        PREGNANCY,
        CUSTOM,
        OLDER_OR_HIGH_RISK
    }

    /** The five bands, from the lowest. */
    public enum Band {
        VERY_LOW,
        LOW,
        IN_RANGE,
        HIGH,
        VERY_HIGH
    }

    /**
     * One goal, met or missed.
     *
     * @param name Which: inRange, belowRange, veryLow, aboveRange, veryHigh or cv.
     * @param description The goal in words, in the unit of the response.
     * @param goal The percentage to stay above for inRange, at or below for cv, and under for the others.
     * @param value The percentage reached.
     * @param met Whether it is met.
     * @param interval The value's 95 % interval; null with too few days.
     * @param uncertain Whether that interval straddles the goal, so that other days could well give the other verdict; null without it.
     */
    public record Target(
            String name,
            String description,
            double goal,
            double value,
            boolean met,
            @Nullable Bounds interval,
            @Nullable Boolean uncertain) {
        private static Target of(
                String name, String description, double goal, double value, boolean met, Optional<Bounds> interval) {
            return new Target(
                    name,
                    description,
                    goal,
                    value,
                    met,
                    interval.orElse(null),
                    interval.map(bounds -> bounds.straddles(goal)).orElse(null));
        }
    }

    public List<Target> assess(Readings readings, Optional<DayToDay> days, GlucoseUnit unit) {
        List<Target> targets = new ArrayList<>();
        double inRange = readings.percentWithin(low, high);
        targets.add(Target.of(
                "inRange",
                "More than " + limits.inRange() + " % from " + label(low, unit) + " to " + label(high, unit) + " "
                        + unit,
                limits.inRange(),
                inRange,
                inRange > limits.inRange(),
                days.map(all -> all.percent(day -> day.percentWithin(low, high)))));
        targets.add(under(
                "belowRange",
                limits.belowRange(),
                "below " + label(low, unit) + " " + unit,
                some -> some.percentBelow(low),
                readings,
                days));
        if (limits.veryLow() != null) {
            targets.add(under(
                    "veryLow",
                    limits.veryLow(),
                    "below " + label(veryLow, unit) + " " + unit,
                    some -> some.percentBelow(veryLow),
                    readings,
                    days));
        }
        targets.add(under(
                "aboveRange",
                limits.aboveRange(),
                "above " + label(high, unit) + " " + unit,
                some -> some.percentAbove(high),
                readings,
                days));
        Cut highest = veryHigh;
        if (highest != null) {
            targets.add(under(
                    "veryHigh",
                    limits.veryHigh(),
                    "above " + label(highest, unit) + " " + unit,
                    some -> some.percentAbove(highest),
                    readings,
                    days));
        }
        double cv = 100 * readings.sd() / readings.mean();
        if (!Double.isNaN(cv)) {
            targets.add(Target.of("cv", "Variability (CV) of 36 % or less", 36, cv, cv <= 36, days.map(DayToDay::cv)));
        }
        return targets;
    }

    /**
     * The percentage of time against the cuts of the goals that were chosen.
     *
     * @param veryLow Below the cut for very low.
     * @param belowRange Below the target range, very low included.
     * @param inRange Within it, both ends included.
     * @param aboveRange Above it, very high included.
     * @param veryHigh Above the cut for very high; null where the goals have none.
     */
    public record TargetRanges(
            double veryLow,
            double belowRange,
            double inRange,
            double aboveRange,
            @Nullable Double veryHigh) {}

    public TargetRanges ranges(Readings readings) {
        return new TargetRanges(
                readings.percentBelow(veryLow),
                readings.percentBelow(low),
                readings.percentWithin(low, high),
                readings.percentAbove(high),
                veryHigh == null ? null : readings.percentAbove(veryHigh));
    }

    /** The percentage of time in each band, none overlapping. */
    public double[] shares(Readings readings) {
        double lowest = readings.percentBelow(veryLow);
        double highest = veryHigh == null ? 0 : readings.percentAbove(veryHigh);
        return new double[] {
            lowest,
            readings.percentBelow(low) - lowest,
            readings.percentWithin(low, high),
            readings.percentAbove(high) - highest,
            highest
        };
    }

    public Band band(double mgDl, boolean recordedInMmol) {
        if (low.isAbove(mgDl, recordedInMmol)) {
            return veryLow.isAbove(mgDl, recordedInMmol) ? Band.VERY_LOW : Band.LOW;
        }
        if (!high.isBelow(mgDl, recordedInMmol)) {
            return Band.IN_RANGE;
        }
        return veryHigh != null && veryHigh.isBelow(mgDl, recordedInMmol) ? Band.VERY_HIGH : Band.HIGH;
    }

    public static String label(Cut cut, GlucoseUnit unit) {
        return unit.format(cut.in(unit));
    }

    private static Target under(
            String name,
            int goal,
            String range,
            ToDoubleFunction<Readings> percent,
            Readings readings,
            Optional<DayToDay> days) {
        double value = percent.applyAsDouble(readings);
        return Target.of(
                name,
                "Less than " + goal + " % " + range,
                goal,
                value,
                value < goal,
                days.map(all -> all.percent(percent)));
    }
}

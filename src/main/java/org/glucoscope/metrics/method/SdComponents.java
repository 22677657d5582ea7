package org.glucoscope.metrics.method;

import java.util.function.IntToDoubleFunction;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.warnings.Absences;
import org.jspecify.annotations.Nullable;

/**
 * The components of the SD (Rodbard 2009), over local days.
 *
 * @param sdWithinDays The mean of each day's SD.
 * @param sdBetweenTimesOfDay The SD of the means at each time of day.
 * @param sdWithinHours The mean SD in sliding windows of one hour.
 * @param sdOfDailyMeans The SD of the days' means.
 * @param sdBetweenDays The mean, over times of day, of the SD across days.
 * @param sdBetweenDaysAdjusted The same after each day's mean is removed.
 * @param meanDailyCv The mean of each day's CV, in percent.
 * @param sdDailyCv The SD of those.
 */
public record SdComponents(
        @Nullable Double sdWithinDays,
        @Nullable Double sdBetweenTimesOfDay,
        @Nullable Double sdWithinHours,
        @Nullable Double sdOfDailyMeans,
        @Nullable Double sdBetweenDays,
        @Nullable Double sdBetweenDaysAdjusted,
        @Nullable Double meanDailyCv,
        @Nullable Double sdDailyCv) {
    private static final String ONE_DAY = "It needs readings on two days.";

    /** Means and SDs of values in numbered groups. Groups with too few values are left out. */
    private record Groups(double[] mean, double[] sd) {
        static Groups of(int[] group, IntToDoubleFunction value) {
            int size = Resampling.groupCount(group);
            double[] count = new double[size];
            double[] mean = new double[size];
            double[] squares = new double[size];
            for (int i = 0; i < group.length; i++) {
                double x = value.applyAsDouble(i);
                double deviation = x - mean[group[i]];
                mean[group[i]] += deviation / ++count[group[i]];
                squares[group[i]] += deviation * (x - mean[group[i]]);
            }
            return new Groups(
                    Vectors.of(size, k -> count[k] == 0 ? Double.NaN : mean[k]),
                    Vectors.of(size, k -> count[k] < 2 ? Double.NaN : Math.sqrt(squares[k] / (count[k] - 1))));
        }

        double meanSd() {
            return Stats.mean(Stats.finite(sd));
        }

        double sdOfMeans() {
            return Stats.sd(Stats.finite(mean));
        }
    }

    static SdComponents of(Grid grid, GlucoseUnit unit, Absences absent) {
        LocalClock clock = grid.clock();
        int[] day = new int[grid.size()];
        int[] timeOfDay = new int[grid.size()];
        for (int i = 0; i < day.length; i++) {
            day[i] = i == 0 ? 0 : day[i - 1] + (clock.day(grid.time(i - 1)) < clock.day(grid.time(i)) ? 1 : 0);
            timeOfDay[i] = clock.secondOfDay(grid.time(i)) / (60 * grid.stepMinutes());
        }
        Groups days = Groups.of(day, grid::value);
        Groups times = Groups.of(timeOfDay, grid::value);
        double[] cvs = Stats.finite(Vectors.of(days.mean().length, k -> 100 * days.sd()[k] / days.mean()[k]));
        return new SdComponents(
                absent.orAbsent("variability.sdWithinDays", unit.fromMgDl(days.meanSd()), Metrics.NO_STEPS),
                absent.orAbsent("variability.sdBetweenTimesOfDay", unit.fromMgDl(times.sdOfMeans()), Metrics.NO_STEPS),
                absent.orAbsent(
                        "variability.sdWithinHours",
                        unit.fromMgDl(withinHours(grid)),
                        "It needs an hour without a gap."),
                absent.orAbsent("variability.sdOfDailyMeans", unit.fromMgDl(days.sdOfMeans()), ONE_DAY),
                absent.orAbsent("variability.sdBetweenDays", unit.fromMgDl(times.meanSd()), VariabilityMetrics.NO_DAYS),
                absent.orAbsent(
                        "variability.sdBetweenDaysAdjusted",
                        unit.fromMgDl(Groups.of(timeOfDay, i -> grid.value(i) - days.mean()[day[i]])
                                .meanSd()),
                        VariabilityMetrics.NO_DAYS),
                absent.orAbsent("variability.meanDailyCv", Stats.mean(cvs), Metrics.NO_STEPS),
                absent.orAbsent("variability.sdDailyCv", Stats.sd(cvs), ONE_DAY));
    }

    private static double withinHours(Grid grid) {
        double[] window = new double[60 / grid.stepMinutes()];
        double sum = 0;
        int windows = 0;
        for (int i = 0, run = 0; i < grid.size(); i++) {
            run = grid.follows(i) ? run + 1 : 1;
            window[i % window.length] = grid.value(i);
            if (run >= window.length) {
                sum += Stats.sd(window);
                windows++;
            }
        }
        return sum / windows;
    }
}

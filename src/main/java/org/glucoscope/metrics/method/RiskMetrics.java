package org.glucoscope.metrics.method;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Absences;
import org.jspecify.annotations.Nullable;

/**
 * Indices of risk and of control. They are defined on mg/dL and do not change with the unit of the response.
 *
 * @param gri The glycemia risk index, from 0 to 100 (Klonoff et al. 2023).
 * @param lbgi The low blood glucose index (Kovatchev et al. 2006).
 * @param hbgi The high blood glucose index.
 * @param adrr The average daily risk range.
 * @param cogi The continuous glucose monitoring index, from 0 to 100; higher is better (Leelarathna et al. 2020).
 * @param grade The glycaemic risk assessment diabetes equation (Hill et al. 2007).
 * @param gradeHypo The percentage of GRADE that comes from readings below 70 mg/dL.
 * @param gradeEu That from 70 to 140 mg/dL.
 * @param gradeHyper That from above 140 mg/dL.
 * @param hypoIndex The mean of max(80 - G, 0)^2 / 30 (Rodbard 2009).
 * @param hyperIndex The mean of max(G - 140, 0)^1.1 / 30.
 * @param igc The index of glycemic control: their sum.
 * @param jIndex 0.001 (mean + SD)^2 (Wojcicki 1995).
 * @param mValue The mean of 1000 |log10(G / 90)|^3 (Schlichtkrull et al. 1965).
 * @param pgs The personal glycemic state (Hirsch et al. 2017).
 */
public record RiskMetrics(
        double gri,
        double lbgi,
        double hbgi,
        double adrr,
        @Nullable Double cogi,
        double grade,
        @Nullable Double gradeHypo,
        @Nullable Double gradeEu,
        @Nullable Double gradeHyper,
        double hypoIndex,
        double hyperIndex,
        double igc,
        @Nullable Double jIndex,
        double mValue,
        @Nullable Double pgs) {
    private static final double WEEK_MINUTES = 7 * 1440;

    static RiskMetrics of(
            Trace trace, Collection<Span> days, Readings readings, RangeMetrics ranges, Grid grid, Absences absent) {
        double weighted = 3.0 * ranges.below54()
                + 2.4 * (ranges.below70() - ranges.below54())
                + 1.6 * ranges.above250()
                + 0.8 * (ranges.above180() - ranges.above250());
        double sd = readings.sd();
        double control = 0.5 * ranges.inRange()
                + 35 * Stats.clamp(1 - ranges.below70() / 15, 0, 1)
                + 15 * Stats.clamp((108 - sd) / 90, 0, 1);
        double grade = readings.mean(RiskMetrics::grade);
        BiFunction<String, DoublePredicate, @Nullable Double> gradeShare = (name, test) -> absent.orAbsent(
                "risk." + name,
                100 * readings.mean(glucose -> test.test(glucose) ? grade(glucose) : 0) / grade,
                "GRADE is zero.");
        DoublePredicate low = glucose -> Cut.LOW.isAbove(glucose, grid.inMmol());
        DoublePredicate high = glucose -> Cut.TIGHT_HIGH.isBelow(glucose, grid.inMmol());

        double gri = Math.min(100, weighted);
        double lbgi = readings.mean(glucose -> risk(glucose, -1));
        double hbgi = readings.mean(glucose -> risk(glucose, 1));
        double adrr = adrr(trace, days);
        Double cogi = absent.orAbsent("risk.cogi", control, Metrics.ONE_READING);
        Double gradeHypo = gradeShare.apply("gradeHypo", low);
        Double gradeEu = gradeShare.apply("gradeEu", low.or(high).negate());
        Double gradeHyper = gradeShare.apply("gradeHyper", high);
        double hypoIndex = readings.mean(glucose -> Math.pow(Math.max(80 - glucose, 0), 2)) / 30;
        double hyperIndex = readings.mean(glucose -> Math.pow(Math.max(glucose - 140, 0), 1.1)) / 30;
        double igc = hypoIndex + hyperIndex;
        Double jIndex = absent.orAbsent("risk.jIndex", 0.001 * Math.pow(readings.mean() + sd, 2), Metrics.ONE_READING);
        double mValue = readings.mean(glucose -> 1000 * Math.pow(Math.abs(Math.log10(glucose / 90)), 3));
        Double pgs = absent.orAbsent("risk.pgs", pgs(readings, ranges, grid), Metrics.NO_STEPS);
        return new RiskMetrics(
                gri,
                lbgi,
                hbgi,
                adrr,
                cogi,
                grade,
                gradeHypo,
                gradeEu,
                gradeHyper,
                hypoIndex,
                hyperIndex,
                igc,
                jIndex,
                mValue,
                pgs);
    }

    /** Kovatchev's risk on the low side (-1) or the high side (1) of 112.5 mg/dL. */
    private static double risk(double glucose, int side) {
        return 22.77 * Math.pow(Math.max(0, side * (Math.pow(Math.log(glucose), 1.084) - 5.381)), 2);
    }

    /** The double logarithm exists only above 18 mg/dL, far beyond where the cap is reached. */
    private static double grade(double glucose) {
        return glucose <= 18 ? 50 : Math.min(50, 425 * Math.pow(Math.log10(Math.log10(glucose / 18)) + 0.16, 2));
    }

    private static double adrr(Trace trace, Collection<Span> days) {
        return days.stream()
                .map(day -> IntStream.range(day.from(), day.to())
                        .mapToDouble(trace::value)
                        .summaryStatistics())
                .mapToDouble(day -> risk(day.getMin(), -1) + risk(day.getMax(), 1))
                .average()
                .orElseThrow();
    }

    private static double pgs(Readings readings, RangeMetrics ranges, Grid grid) {
        double weeks = grid.size() * (double) grid.stepMinutes() / WEEK_MINUTES;
        List<Span> level2 = Excursions.below(grid, Cut.VERY_LOW).find(20, 30);
        double level1Only = Excursions.without(Excursions.below(grid, Cut.LOW).find(20, 30), level2)
                .size();
        double mean = readings.mean();
        return 3
                + 9
                        * (Stats.logistic(0.049 * (VariabilityMetrics.gvp(grid) - 65.47))
                                + Stats.logistic(-0.0833 * (ranges.inRange() - 55.04))
                                + Stats.logistic(-0.1139 * (mean - 72.08))
                                + Stats.logistic(0.09195 * (mean - 157.57)))
                + 0.5
                + 4.5 * (1 - Math.exp(-0.81093 * level2.size() / weeks))
                + Math.min(5, 0.5714 * level1Only / weeks + 0.625);
    }
}

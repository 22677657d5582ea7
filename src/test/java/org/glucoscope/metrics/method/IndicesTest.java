package org.glucoscope.metrics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Absences;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three days of a formula with a gap. The expected values are from NumPy and pandas, by the published definitions. */
class IndicesTest {
    @ParameterizedTest
    @CsvSource({
        "glucose/mean, 138.3737864",
        "glucose/median, 137.5",
        "glucose/sd, 59.73111962",
        "glucose/cv, 43.16649936",
        "glucose/iqr, 93",
        "glucose/mad, 68.9409",
        "glucose/min, 41",
        "glucose/max, 262",
        "glucose/gmi, 6.619900971",
        "glucose/ea1c, 6.448563986",
        "ranges/below54, 11.04368932",
        "ranges/below70, 16.01941748",
        "ranges/inRange, 57.76699029",
        "ranges/inTightRange, 35.07281553",
        "ranges/above140, 48.90776699",
        "ranges/above180, 26.21359223",
        "ranges/above250, 2.305825243",
        "risk/gri, 67.88834951",
        "risk/lbgi, 4.509170528",
        "risk/hbgi, 4.998260713",
        "risk/adrr, 58.96968319",
        "risk/cogi, 36.92830854",
        "risk/grade, 10.09714363",
        "risk/gradeHypo, 34.76655296",
        "risk/gradeEu, 6.619952438",
        "risk/gradeHyper, 58.6134946",
        "risk/hypoIndex, 5.565533981",
        "risk/hyperIndex, 1.222490028",
        "risk/igc, 6.788024009",
        "risk/jIndex, 39.24555379",
        "risk/mValue, 22.6687568",
        "risk/pgs, 19.29565924",
        "variability/conga1, 58.37891921",
        "variability/conga24, 102.5993864",
        "variability/modd, 88.02016129",
        "variability/gvp, 46.68190552",
        "variability/mag, 56.94890511",
        "variability/sdRateOfChange, 1.145482863",
        "variability/auc, 138.31691",
        "variability/sdWithinDays, 59.72927117",
        "variability/sdBetweenTimesOfDay, 11.56332194",
        "variability/sdWithinHours, 16.79687983",
        "variability/sdOfDailyMeans, 5.622170569",
        "variability/sdBetweenDays, 67.12763658",
        "variability/sdBetweenDaysAdjusted, 66.55703666",
        "variability/meanDailyCv, 43.17333852",
        "variability/sdDailyCv, 2.025558404",
        "sufficiency/readingCount, 824",
        "sufficiency/days, 3",
        "sufficiency/coveredDays, 2.861111111",
        "sufficiency/periodDays, 3",
        "sufficiency/activePercent, 95.37037037"
    })
    void eachMetricIsThatOfAnIndependentProgram(String path, double expected) {
        Trace trace = Samples.trace(
                5,
                864,
                i -> i >= 400 && i < 440
                        ? Double.NaN
                        : Math.max(
                                41,
                                Math.rint(135
                                        + 75 * Math.sin(i / 17.0)
                                        + 38 * Math.sin(i / 5.3 + 1)
                                        + 18 * Math.cos(i / 97.0))));
        Metrics metrics = Metrics.of(
                trace, Zones.UTC, Period.ALL, GlucoseUnit.MG_DL, EpisodeBasis.READINGS, false, new Absences());
        assertThat(Client.JSON.valueToTree(metrics).at("/" + path).asDouble())
                .isCloseTo(expected, withinPercentage(1e-6));
    }
}

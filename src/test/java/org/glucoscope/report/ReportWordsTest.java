package org.glucoscope.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;

/** The sentences and numbers that a clinician reads, worked out by hand. */
class ReportWordsTest extends ServiceTest {
    @Test
    void theStatisticsAreThoseOfTheTrace() {
        // The mean is 151.8 and the SD 65.0. GRI is 3 x 2 + 2.4 x 8 + 1.6 x 10 + 0.8 x 25.
        assertThat(words(Samples.inFiveBands()))
                .contains(
                        "Days with readings|3|",
                        "Time the sensor was active|100 %|",
                        "Average glucose|152 mg/dL|",
                        "(GMI)|6.9 %|",
                        "Variability (CV)|42.8 %|",
                        "70 to 140 mg/dL|55.0 %|",
                        "Glycemia risk index, 0 to 100|61|");
    }

    @Test
    void eachGoalIsMetOrNot() {
        assertThat(words(Samples.trace(5, 600, i -> i < 30 ? 60 : i < 500 ? 120 : 200)))
                .contains(
                        "More than 70 % from 70 to 180 mg/dL|78.3 %|met|",
                                "Less than 4 % below 70 mg/dL|5.0 %|not met|",
                        "Less than 1 % below 54 mg/dL|0 %|met|", "Less than 25 % above 180 mg/dL|16.7 %|met|");
    }

    @Test
    void episodesAreCountedAndTimed() {
        assertThat(words(Samples.inFiveBands()))
                .contains(
                        "Below 54 mg/dL|1|60 min|",
                        "Below 70 mg/dL|1|300 min|",
                        "Above 180 mg/dL|1|1050 min|",
                        "Above 250 mg/dL|1|300 min|");
    }

    @Test
    void theBaselineIsToldInWords() {
        assertThat(words(Samples.trace(5, 576, i -> i % 4 == 0 ? 80 : i % 4 == 1 ? 90 : 140)))
                .contains("Here it averaged 90 mg/dL, and ranged from 90 to 90 mg/dL.");
    }

    @Test
    void theLevelsAndSpeedsAreToldInWords() {
        assertThat(words(Samples.trace(5, 201, i -> 100 + i)))
                .contains(
                        "it lay between 110 and 290 mg/dL, falling by at most 0 mg/dL an hour and rising by at most 12 mg/dL an hour");
    }

    /** The text of the report, with a bar in place of each run of tags. */
    private String words(Trace trace) {
        return api.get(subject("a", trace) + "/report").text().replaceAll("(<[^>]*>)+", "|");
    }
}

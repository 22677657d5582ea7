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
                        "600 readings on 3 days",
                        "active 100 % of the time, with no gap",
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

    @Test
    void theIndicesAreThoseOfTheTrace() {
        // A day at 100 and one at 200. Kovatchev's risks there are 0.482 and 11.6, each for half of the time.
        assertThat(words(Samples.trace(5, 576, i -> i < 288 ? 100 : 200)))
                .contains("the day before|100 mg/dL|", "is low|0.2|", "is high|5.8|");
    }

    @Test
    void theChangeIsAgainstThePeriodBeforeOrBetweenTheLastTwoFortnights() {
        String path = subject("a", Samples.trace(15, 28 * 96, i -> i >= 14 * 96 && i % 96 < 24 ? 220 : 120));
        assertThat(api.get(path + "/report?sections=SUMMARY").text())
                .contains(
                        "In the latest 14 days, against the 14 before, time from 70 to 180 mg/dL changed by −25.0 points",
                        "which is more than");
        assertThat(api.get(path + "/report?sections=SUMMARY&from=2025-03-24").text())
                .contains("Against 17 Mar 2025 to 23 Mar 2025", "changed by 0.0 points", "may be no more than");
        assertThat(plain(api.get(path + "/report?sections=TRENDS").text()))
                .contains("2025-03-10|7|120 mg/dL|0 %|100 %|", "2025-03-17|7|145 mg/dL|0 %|75.0 %|");
    }

    @Test
    void aMealStandsWithItsRise() {
        // From 08:00 a triangle of 60 mg/dL and two hours, whose area is 3600.
        String path = subject("a", Samples.trace(5, 200, i -> 100 + Math.max(0, 60 - 5 * Math.abs(i - 108))));
        api.post(
                        path + "/meals",
                        "{'meals':[{'time':'2025-03-03T08:00:00Z','type':'BREAKFAST','carbsGrams':50,'note':'<b>oats'},{'time':'2025-03-03T16:00:00Z'}]}")
                .json();
        assertThat(plain(api.get(path + "/report?sections=MEALS").text()))
                .contains(
                        "3 Mar 2025 08:00|breakfast; &lt;b&gt;oats|50|100|60|3600|60|",
                        "breakfast|1|60|3600|60|",
                        "16:00|readings are missing|–|");
    }

    private static String plain(String html) {
        return html.replaceAll("(<[^>]*>)+", "|");
    }

    /** The text of the report, with a bar in place of each run of tags. */
    private String words(Trace trace) {
        return plain(api.get(subject("a", trace) + "/report").text());
    }
}

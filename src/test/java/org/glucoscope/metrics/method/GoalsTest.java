package org.glucoscope.metrics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertNumbers;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsTest {
    /** 2 % very low, 6 % low, 60 % in range, 20 % high and 12 % very high. */
    private static Readings bands() {
        return Readings.of(Samples.trace(5, 100, i -> i < 2 ? 50 : i < 8 ? 65 : i < 68 ? 120 : i < 88 ? 200 : 300));
    }

    @Test
    void eachBandHasItsShare() {
        assertValues(Goals.STANDARD.shares(bands()), 2, 6, 60, 20, 12);
        assertValues(Goals.PREGNANCY.shares(bands()), 2, 0, 66, 32, 0);
    }

    @Test
    void targetRangesIncludeTheOuterBands() {
        assertThat(Goals.STANDARD.ranges(bands())).isEqualTo(new Goals.TargetRanges(2, 8, 60, 32, 12.0));
        assertThat(Goals.PREGNANCY.ranges(bands()).veryHigh()).isNull();
    }

    @Test
    void eachGoalIsPutIntoWordsInTheUnit() {
        assertThat(Goals.STANDARD.assess(bands(), Optional.empty(), GlucoseUnit.MMOL_L))
                .extracting(Goals.Target::description)
                .containsExactly(
                        "More than 70 % from 3.9 to 10.0 mmol/L",
                        "Less than 4 % below 3.9 mmol/L",
                        "Less than 1 % below 3.0 mmol/L",
                        "Less than 25 % above 10.0 mmol/L",
                        "Less than 5 % above 13.9 mmol/L",
                        "Variability (CV) of 36 % or less");
    }

    @ParameterizedTest
    @CsvSource({
        "inRange, 200, 30, false",
        "inRange, 200, 29, true",
        "belowRange, 60, 4, false",
        "belowRange, 60, 3, true",
        "veryLow, 50, 1, false",
        "aboveRange, 200, 25, false",
        "aboveRange, 200, 24, true",
        "veryHigh, 300, 5, false",
        "veryHigh, 300, 4, true"
    })
    void aShareOnItsGoalMissesIt(String name, double outside, int percent, boolean met) {
        assertThat(Goals.STANDARD.assess(
                        Readings.of(Samples.trace(5, 100, i -> i < percent ? outside : 120)),
                        Optional.empty(),
                        GlucoseUnit.MG_DL))
                .filteredOn(target -> target.name().equals(name))
                .extracting(Goals.Target::met)
                .containsExactly(met);
    }

    @ParameterizedTest
    @CsvSource({"35, true", "37, false"})
    void variabilityIsJudgedAgainstThirtySixPercent(double sd, boolean met) {
        Goals.Target cv = Goals.STANDARD
                .assess(Readings.of(Samples.trace(5, 100 - sd, 100, 100 + sd)), Optional.empty(), GlucoseUnit.MG_DL)
                .get(5);
        assertValue(cv.value(), sd);
        assertThat(cv.met()).isEqualTo(met);
    }

    @ParameterizedTest
    @CsvSource({
        "53, VERY_LOW",
        "54, LOW",
        "69, LOW",
        "70, IN_RANGE",
        "180, IN_RANGE",
        "181, HIGH",
        "250, HIGH",
        "251, VERY_HIGH"
    })
    void aValueOnACutIsInTheInnerBand(double mgDl, Goals.Band band) {
        assertThat(Goals.STANDARD.band(mgDl, false)).isEqualTo(band);
    }

    @Test
    void aClientsCutIsTheConsensusOneIfItHasThatValue() {
        assertThat(Cut.of(3.9, GlucoseUnit.MMOL_L)).isEqualTo(Cut.LOW);
        assertNumbers(Cut.of(5, GlucoseUnit.MMOL_L), 90.08, 5);
    }

    @Test
    void targetEpisodesFollowTheGoalsCuts() {
        Trace trace = Samples.trace(5, 36, i -> new double[] {100, 66, 100, 150, 100, 50, 100, 260, 100}[i / 4]);
        Episodes episodes = Episodes.of(trace, null, EpisodeBasis.READINGS, GlucoseUnit.MG_DL, true)
                .orElseThrow();
        EpisodeMetrics.TargetEpisodes usual = episodes.beyond(Goals.STANDARD);
        assertThat(Stream.of(usual.veryLow(), usual.belowRange(), usual.aboveRange(), usual.veryHigh())
                        .map(EpisodeMetrics.EpisodeGroup::totalMinutes))
                .containsExactly(20, 40, 20, 20);
        EpisodeMetrics.TargetEpisodes pregnancy = episodes.beyond(Goals.PREGNANCY);
        assertThat(pregnancy.belowRange().items())
                .extracting(EpisodeMetrics.GlucoseEpisode::extreme)
                .containsExactly(50.0);
        assertThat(pregnancy.aboveRange().items())
                .extracting(EpisodeMetrics.GlucoseEpisode::extreme)
                .containsExactly(150.0, 260.0);
        assertThat(pregnancy.veryHigh()).isNull();
    }
}

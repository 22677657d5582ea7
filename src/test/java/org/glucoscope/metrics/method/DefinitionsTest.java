package org.glucoscope.metrics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Absences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 60, 150, 299})
    void episodesDoNotDependOnTheClocksMinute(int second) {
        TraceBuilder builder = new TraceBuilder();
        double[] values = {100, 80, 68, 66, 68, 80, 90, 100, 72, 55, 55, 72, 100};
        IntStream.range(0, values.length).forEach(i -> builder.add(Samples.START + second + 300L * i, values[i]));
        EpisodeMetrics.EpisodeGroup lows =
                of(builder.build(), EpisodeBasis.READINGS).episodes().hypoLevel1();
        assertThat(List.of(lows.count(), lows.totalMinutes())).containsExactly(1, 15);
        assertThat(lows.perWeek()).isCloseTo(10_080.0 / 65, within(1e-9));
    }

    @Test
    void aReadingMissedWithinALowCounts() {
        assertThat(of(Samples.trace(5, 100, 100, 100, 60, Double.NaN, 60, 100, 100), EpisodeBasis.READINGS)
                        .episodes()
                        .hypoLevel1()
                        .totalMinutes())
                .isEqualTo(15);
    }

    @Test
    void anExtendedHighLastsUntilGlucoseIsBackInRange() {
        Trace trace = Samples.trace(5, 70, i -> i >= 60 ? 180 : i >= 24 && i < 30 ? 181 : 300);
        EpisodeMetrics.EpisodeGroup highs =
                of(trace, EpisodeBasis.READINGS).episodes().hyperExtended();
        assertThat(List.of(highs.count(), highs.totalMinutes())).containsExactly(1, 300);
        assertThat(of(trace, EpisodeBasis.GRID).episodes().hyperExtended().count())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"4032, true", "4020, true", "3900, false"})
    void sufficiencyJudgesTheLengthOfThePeriod(int readings, boolean sufficient) {
        assertThat(of(Samples.trace(5, readings, i -> 100), EpisodeBasis.READINGS)
                        .sufficiency()
                        .sufficient())
                .isEqualTo(sufficient);
    }

    @Test
    void olderPeopleHaveTheirOwnGoals() {
        Readings readings = Readings.of(Samples.trace(5, 100, i -> i < 2 ? 60 : i < 57 ? 120 : i < 91 ? 200 : 300));
        assertThat(Goals.OLDER_OR_HIGH_RISK.assess(readings, Optional.empty(), GlucoseUnit.MG_DL).stream()
                        .limit(4)
                        .map(target -> target.name() + " " + target.goal() + " " + target.met()))
                .containsExactly(
                        "inRange 50.0 true", "belowRange 1.0 false", "aboveRange 50.0 true", "veryHigh 10.0 true");
    }

    private static Metrics of(Trace trace, EpisodeBasis basis) {
        return Metrics.of(trace, Zones.UTC, Period.ALL, GlucoseUnit.MG_DL, basis, true, new Absences());
    }
}

package org.glucoscope.metrics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.refusals.Check;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Absences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetricsTest {
    private static final double GAP = Double.NaN;

    @Test
    void levelAndRiskMatchHandCalculation() {
        Metrics metrics = of(Samples.trace(5, 50, 60, 100, 200, 300));
        assertThat(new double[] {
                    metrics.glucose().mean(),
                    metrics.glucose().sd(),
                    metrics.glucose().iqr(),
                    metrics.glucose().mad(),
                    metrics.glucose().gmi()
                })
                .containsExactly(new double[] {142, 106.3954886, 140, 74.13, 6.70664}, within(1e-6));
        // A fifth of the time in each band gives 20 x (3 + 2.4 + 0.8 + 1.6), above the cap.
        assertThat(metrics.risk().gri()).isEqualTo(100);
        assertThat(metrics.risk().hypoIndex()).isCloseTo(1300 / 150.0, within(1e-9));
        assertThat(metrics.risk().cogi()).isCloseTo(10 + 15 * 1.6045114 / 90, within(1e-6));
        assertThat(metrics.risk().gradeHypo()
                        + metrics.risk().gradeEu()
                        + metrics.risk().gradeHyper())
                .isCloseTo(100, within(1e-9));
        assertThat(metrics.variability().auc()).isCloseTo((55 + 80 + 150 + 250) / 4.0, within(1e-9));
    }

    @Test
    void theSdComponentsOfTwoDaysThatDifferByAConstant() {
        // Each day alternates 100 and 110, and the second lies 20 higher.
        Metrics metrics = of(Samples.trace(5, 576, i -> 100 + 10 * (i % 2) + (i < 288 ? 0 : 20)));
        SdComponents sd = metrics.variability().rodbard();
        assertThat(new double[] {
                    sd.sdWithinDays(),
                    sd.sdBetweenTimesOfDay(),
                    sd.sdOfDailyMeans(),
                    sd.sdBetweenDays(),
                    sd.sdBetweenDaysAdjusted(),
                    metrics.variability().modd()
                })
                .containsExactly(new double[] {5.0087, 5.0087, 14.1421, 14.1421, 0, 20}, within(1e-4));
        assertThat(sd.sdWithinHours()).isCloseTo(5.2223, within(0.2));
    }

    @Test
    void thePgsOfAFlatTraceIsItsFloor() {
        // GVP 0 gives 1.3498, full time in range 1.2078, a mean of 110 gives 1.2300, and no lows 0.5 + 0.625.
        assertThat(of(Samples.trace(5, 288, i -> 110)).risk().pgs()).isCloseTo(4.9126, within(1e-3));
    }

    @Test
    void fourReadingsAreOneDayAndNinetySixAFullOne() {
        assertThat(of(Samples.trace(5, 100, 100, 100, 100)).sufficiency())
                .extracting(Sufficiency::days, Sufficiency::readingCount)
                .containsExactly(1, 4);
        assertThat(of(Samples.trace(15, 96, i -> 100)).sufficiency().activePercent())
                .isEqualTo(100);
        assertThat(of(Samples.trace(15, 14 * 96, i -> 100)).sufficiency().sufficient())
                .isTrue();
        assertThat(of(Samples.trace(15, 13 * 96, i -> 100)).sufficiency().sufficient())
                .isFalse();
    }

    @Test
    void aReadingLateOnALongDayStaysOnThatDay() {
        Trace late = new TraceBuilder()
                .add(Instant.parse("2024-10-27T22:30:00Z").getEpochSecond(), 100)
                .build();
        assertThat(new LocalClock(Zones.of(ZoneId.of("Europe/Berlin"))).days(late))
                .containsOnlyKeys(LocalDate.of(2024, 10, 27));
        assertThat(new LocalClock(Zones.of(Check.zone("GMT+4"))).days(late))
                .containsOnlyKeys(LocalDate.of(2024, 10, 28));
    }

    @Test
    void aLevelOneHighContainsItsLevelTwoHigh() {
        EpisodeMetrics episodes = of(Samples.trace(5, 24, i -> new double[] {190, 260, 190, 120}[i / 6]))
                .episodes();
        assertThat(Stream.of(episodes.hyperLevel1(), episodes.hyperLevel2(), episodes.hyperLevel1Only())
                        .map(EpisodeMetrics.EpisodeGroup::count))
                .containsExactly(1, 1, 0);
        assertThat(episodes.hyperLevel1().items())
                .containsExactly(new EpisodeMetrics.GlucoseEpisode(
                        SimulatedPerson.START, SimulatedPerson.START.plusSeconds(5400), 90, 260));
    }

    @Test
    void episodesNeedFifteenMinutesToStartAndToEnd() {
        assertThat(of(Samples.trace(5, 100, 60, 60, 100, 100, 100))
                        .episodes()
                        .hypoLevel1()
                        .count())
                .isZero();
        assertThat(of(Samples.trace(5, 60, 60, 60, 100, 100, 60, 60, 60))
                        .episodes()
                        .hypoLevel1()
                        .count())
                .isEqualTo(1);
        assertThat(of(Samples.trace(5, 60, 60, 60, 100, 100, 100, 60, 60, 60))
                        .episodes()
                        .hypoLevel1()
                        .count())
                .isEqualTo(2);
        assertThat(of(Samples.trace(5, 24, i -> 60)).episodes().hypoExtended().count())
                .isZero();
        assertThat(of(Samples.trace(5, 25, i -> 60)).episodes().hypoExtended().count())
                .isEqualTo(1);
    }

    @Test
    void aLowAtTheEndCountsUpToTheLastReading() {
        Trace trace = Samples.trace(5, 100, 100, 60, 60, 60, 60);
        assertThat(of(trace).episodes().hypoLevel1().items())
                .singleElement()
                .extracting(EpisodeMetrics.GlucoseEpisode::end)
                .isEqualTo(trace.last());
    }

    @Test
    void magUsesOnlyCoveredTime() {
        assertThat(of(Samples.trace(5, 300, i -> i < 4 ? 100 + 5 * i : i >= 296 ? 200 + 5 * (i - 296) : GAP))
                        .variability()
                        .mag())
                .isCloseTo(60, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 30})
    void aTriangleWaveHasItsHeightAsMage(int phase) {
        assertThat(of(Samples.trace(5, 288, i -> 80 + 5 * Math.abs((i + phase) % 48 - 24)))
                        .variability()
                        .mage())
                .isCloseTo(120, within(1e-9));
    }

    @Test
    void aReadingOnACutIsInRangeInEitherUnit() {
        assertThat(of(Samples.trace(5, 70, 180)).ranges().inRange()).isEqualTo(100);
        assertThat(of(Samples.trace(5, 69, 181)).ranges().inRange()).isZero();
        assertThat(of(mmol(3.9, 10.0)).ranges().inRange()).isEqualTo(100);
        assertThat(of(mmol(3.8, 10.1)).ranges().inRange()).isZero();
        assertThat(of(mmol(3.0, 7.8, 13.9, 14.0)).ranges()).isEqualTo(new RangeMetrics(0, 25, 25, 25, 50, 50, 25));
    }

    @Property(tries = 40, seed = "1")
    void theBandsAddUpAndNothingIsEverNaN(@ForAll long seed) {
        Random random = new Random(seed);
        double missing = random.nextDouble();
        Trace trace = Samples.trace(
                1 + random.nextInt(70),
                1 + random.nextInt(400),
                i -> i > 0 && random.nextDouble() < missing ? GAP : 15 + random.nextInt(500));
        assertThat(Stats.sum(Goals.STANDARD.shares(Readings.of(trace)))).isCloseTo(100, within(1e-9));
        Absences absent = new Absences();
        String json = StoredJson.write(Metrics.of(
                trace,
                Zones.of(ZoneId.of("Asia/Kathmandu")),
                Period.ALL,
                GlucoseUnit.MMOL_L,
                EpisodeBasis.READINGS,
                true,
                absent));
        assertThat(json).doesNotContain("NaN", "Infinity");
        assertThat(json.split(":null", -1)).hasSize(absent.list().size() + 1);
    }

    @Test
    void theAgpOfConstantDaysIsTheirPercentilesAndIsAbsentWhereNobodyMeasured() {
        double[][] curves = Agp.curves(
                Samples.trace(15, 5 * 96, i -> i % 96 < 48 ? 100 + 10 * (i / 96) : GAP),
                new LocalClock(Zones.of(ZoneOffset.ofHours(2))));
        assertThat(Vectors.column(curves, 30)).containsExactly(new double[] {100, 110, 120, 130, 140}, within(1e-9));
        assertThat(curves[2][4]).isNaN();
    }

    private static Trace mmol(double... values) {
        TraceBuilder readings = new TraceBuilder();
        IntStream.range(0, values.length).forEach(i -> readings.add(300L * i, values[i] * 18.016, Flags.MMOL));
        return readings.build();
    }

    private static Metrics of(Trace trace) {
        return Metrics.of(trace, Zones.UTC, Period.ALL, GlucoseUnit.MG_DL, EpisodeBasis.READINGS, true, new Absences());
    }

    @Test
    void mageAveragesRisesAndFallsAndWeighsPartsByLength() {
        // The first part turns at 200, 100, 180 and 60: falls of 100 and 120, and a rise of 80. The second rises by 50.
        double[] first = {130, 200, 190, 100, 110, 180, 60, 130};
        double[] second = {130, 100, 150, 100, 100};
        Trace trace = Samples.trace(40, 20, i -> i < 8 ? first[i] : i < 15 ? GAP : second[i - 15]);
        assertValue(of(trace).variability().mage(), (280 * 95 + 160 * 50) / 440.0);
        assertThat(of(Samples.trace(39, second)).variability().mage()).isNull();
    }

    @Test
    void theAgpIsSmoothedByATriangleAroundMidnight() {
        // One reading a quarter hour, so the two points beside the high one start from a median 80 above the rest.
        double[] median = Agp.curves(Samples.trace(15, 96, i -> i == 95 ? 260 : 100), new LocalClock(Zones.UTC))[2];
        assertValues(
                new double[] {median[91], median[92], median[95], median[0], median[1], median[3], median[4]},
                100,
                105,
                135,
                135,
                125,
                105,
                100);
    }

    @Test
    void theGridInterpolatesFromLocalMidnight() {
        Grid grid = new Grid(
                new TraceBuilder()
                        .add(60, 100)
                        .add(360, 110)
                        .add(660, 90)
                        .add(960, 90)
                        .build(),
                Zones.UTC);
        assertValues(Vectors.of(grid.size(), grid::value), 108, 94, 90);
        assertThat(grid.time(0)).isEqualTo(300);
    }

    @Test
    void clippedReadingsAreCountedByTheirTime() {
        assertValue(
                of(new TraceBuilder()
                                .add(0, 40, Flags.LOW)
                                .add(300, 90)
                                .add(600, 90)
                                .add(900, 400, Flags.HIGH)
                                .add(1200, 90)
                                .build())
                        .sufficiency()
                        .clippedPercent(),
                40);
    }

    @ParameterizedTest
    @CsvSource({"700, true", "699, false"})
    void aSensorMustBeActiveSeventyPercentOfTheTime(int readings, boolean sufficient) {
        Period period = new Period(SimulatedPerson.START, SimulatedPerson.START.plusSeconds(1000 * 1800));
        assertThat(Metrics.of(
                                Samples.trace(30, readings, i -> 100),
                                Zones.UTC,
                                period,
                                GlucoseUnit.MG_DL,
                                EpisodeBasis.READINGS,
                                false,
                                new Absences())
                        .sufficiency()
                        .sufficient())
                .isEqualTo(sufficient);
    }

    @Test
    void anEpisodesExtremeIsOneOfItsOwnReadings() {
        assertThat(of(Samples.trace(5, 100, 58, 60, 62, 100, 100, 100, 40, 100, 100, 100, 66, 64, 61, 100))
                        .episodes()
                        .hypoLevel1()
                        .items())
                .extracting(EpisodeMetrics.GlucoseEpisode::extreme)
                .containsExactly(58.0, 61.0);
    }
}

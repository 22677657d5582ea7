package org.glucoscope.meals.ccr.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.Map;
import java.util.TreeMap;
import org.glucoscope.numerics.Stats;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FusionTest {
    private static final long MEAL = Samples.START + 3600;

    /** A level, and from the meal a step of some height for three hours and a quarter. */
    private static Trace step(double level, double height) {
        return Samples.trace(5, 52, i -> i < 12 ? level : level + height);
    }

    private static FusedResponse fuse(Recipe.Fusion fusion, Trace first, Trace second) {
        return FusedResponse.of(new TreeMap<>(Map.of("a", first, "b", second)), MEAL, fusion)
                .orElseThrow();
    }

    /** By the paper's equation 3 the first sensor's weight is 1 / (1 + RMSE / 12), at most 0.8. */
    @ParameterizedTest
    @CsvSource({"RMSE, 6, 0.6666666666667", "RMSE, 1, 0.8", "RMSE, 18, 0.4", "EQUAL, 6, 0.5", "EQUAL, 30, 0.5"})
    void twoSensorsAreWeighedByHowFarTheyDiffer(Recipe.Fusion fusion, double difference, double weight) {
        FusedResponse fused = fuse(fusion, step(100, 40), step(80, 40 + difference));
        assertValues(
                new double[] {fused.disagreement(), fused.rise()[10], fused.baseline()},
                difference,
                40 + (1 - weight) * difference,
                80 + 20 * weight);
    }

    @ParameterizedTest
    @CsvSource({"18, false", "18.5, true"})
    void sensorsAreDiscordantAboveEighteen(double difference, boolean discordant) {
        assertThat(fuse(Recipe.Fusion.RMSE, step(100, 40), step(80, 40 + difference))
                        .isDiscordant())
                .isEqualTo(discordant);
    }

    @Test
    void ofDiscordantSensorsTheSteadierIsUsed() {
        Trace ragged = Samples.trace(5, 52, i -> i < 12 ? 80 : 150 + i % 2 * 30);
        assertValue(fuse(Recipe.Fusion.RMSE, step(100, 40), ragged).baseline(), 100);
        assertValue(fuse(Recipe.Fusion.RMSE, ragged, step(100, 40)).baseline(), 100);
    }

    @Test
    void byVarianceTheSensorThatWasSteadierBeforeTheMealCountsMore() {
        // Before the meal the second swings twice as far, so it has a fifth of the weight.
        FusedResponse fused = fuse(
                Recipe.Fusion.VARIANCE,
                Samples.trace(5, 52, i -> i < 12 ? 99 + i % 2 * 2 : 140),
                Samples.trace(5, 52, i -> i < 12 ? 78 + i % 2 * 4 : 120));
        assertThat(fused.baseline()).isCloseTo(96, within(1e-4));
    }

    @Test
    void oneSensorStandsAloneAndItsLastValueFillsTheFourthHour() {
        FusedResponse alone =
                fuse(Recipe.Fusion.RMSE, Samples.trace(5, 48, i -> 100), Samples.trace(5, 49, i -> 80 + i));
        assertThat(alone.bySensor()).containsOnlyKeys("b");
        assertThat(alone.isDiscordant()).isFalse();
        assertValues(
                new double[] {alone.baseline(), alone.rise()[0], alone.rise()[48], alone.in(View.PERCENT)[0]},
                88.5,
                3.5,
                39.5,
                350 / 88.5);
    }

    @ParameterizedTest
    @CsvSource({"-45, 6, -45", "20, 6, 20", "45, 6, 45", "50, 6, 0", "20, 5.9, 0"})
    void theOnsetIsTheFirstOfTwoRisesThatAddUpToTwelve(int minute, double rise, int onset) {
        Trace trace = Samples.trace(5, 70, i -> 100 + rise * Stats.clamp(i - 12 - minute / 5, 0, 2));
        assertThat(FusedResponse.onset(Map.of("a", trace), MEAL)).isEqualTo(MEAL + 60L * onset);
    }

    @ParameterizedTest
    @CsvSource({"12, 10, false", "12, 9.9, true", "24, 39, true", "24, 40, false"})
    void aFlatResponseLacksAPeakOrAFirstHour(int from, double height, boolean flat) {
        assertThat(FusedResponse.of(
                                Map.of("a", Samples.trace(5, 52, i -> i < from ? 100 : 100 + height)),
                                MEAL,
                                Recipe.Fusion.EQUAL)
                        .orElseThrow()
                        .isFlat())
                .isEqualTo(flat);
    }
}

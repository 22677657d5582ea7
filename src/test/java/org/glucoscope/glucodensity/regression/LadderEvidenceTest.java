package org.glucoscope.glucodensity.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.glucodensity.regression.method.RegressionTrainer;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The evidence for the glucodensity section of docs/validation.md. */
class LadderEvidenceTest extends ServiceTest {
    @Test
    void speedWinsWhereOnlySpeedMattersAndNothingPredictsNoise() {
        StringBuilder readings = new StringBuilder("id,time,gl\n");
        StringBuilder variables = new StringBuilder("id,age,by_speed,noise\n");
        for (int number = 0; number < 120; number++) {
            Random random = Resampling.random(3, number);
            // Saw teeth of one height and period, which differ in how much of each is spent rising. The levels cannot
            // show that.
            double rising = 0.15 + 0.7 * random.nextDouble();
            double level = 90 + 30 * random.nextDouble();
            double height = 50 + 20 * random.nextDouble();
            readings.append(Samples.rows("s" + number + ",", Samples.trace(5, 576, i -> {
                double phase = i % 48 / 48.0;
                return Math.rint(level
                        + height * Math.min(phase / rising, (1 - phase) / (1 - rising))
                        + 2 * random.nextGaussian());
            })));
            new Csv(variables)
                    .row(
                            "s" + number,
                            30 + random.nextInt(40),
                            rising + 0.08 * random.nextGaussian(),
                            random.nextGaussian());
        }
        api.await(api.upload("cohorts/c/imports", Map.of("r.csv", readings, "v.csv", variables)));
        JsonNode ladder =
                ladder("simulated", "{'outcomes':['by_speed','noise'],'covariates':['age'],'selectSignals':true}");
        assertThat(Samples.each(ladder.get("outcomes"), "conclusion"))
                .satisfiesExactly(
                        speed -> assertThat(speed).contains("speed", "and than the model of mean and SD"),
                        noise -> assertThat(noise).contains("no model with glucose"));
        assertThat(heldOut(ladder, 0)[4]).isGreaterThan(heldOut(ladder, 0)[3] - 0.02);
        assertThat(heldOut(ladder, 1)[4]).isGreaterThan(heldOut(ladder, 1)[0] - 0.02);
        assertThat(ladder.at("/outcomes/0/rungs/3/gainOverPrevious/low").asDouble())
                .isGreaterThan(0.3);
        assertThat(ladder.at("/outcomes/1/rungs")
                        .valueStream()
                        .map(rung -> rung.at("/crossValidation/r2").asDouble()))
                .hasSize(5)
                .allMatch(r2 -> r2 < 0.02);
        assertThat(api.get(ladder.get("path").asString() + "?format=csv").text().lines())
                .hasSize(11);
    }

    @Test
    void predictionIntervalsCoverNewSubjects() {
        List<Predictors> pool = IntStream.range(0, 600)
                .mapToObj(seed -> Profile.of(Samples.simulated(seed, 2), Smoothing.DEFAULT))
                .map(profile ->
                        new Predictors(new double[0], List.of(profile.get(Signal.GLUCOSE), profile.get(Signal.SPEED))))
                .toList();
        double coverage = Stats.mean(Vectors.of(60, run -> {
            Random random = Resampling.random(5, run);
            List<Predictors> drawn = Arrays.stream(Resampling.permutation(600, random))
                    .limit(180)
                    .mapToObj(pool::get)
                    .toList();
            double[] outcomes = drawn.stream()
                    .mapToDouble(subject ->
                            Stats.mean(Arrays.stream(subject.quantiles().get(0))
                                            .map(q -> Math.max(0, q - 140))
                                            .toArray())
                                    + 2 * random.nextGaussian())
                    .toArray();
            Regression model = new RegressionTrainer(Family.GAUSSIAN, Criterion.REML)
                    .fit(drawn.subList(0, 80), Arrays.copyOf(outcomes, 80));
            return CrossValidation.of(
                            Family.GAUSSIAN,
                            1,
                            Arrays.copyOfRange(outcomes, 80, 180),
                            drawn.stream()
                                    .skip(80)
                                    .map(subject -> model.forecast(subject, 0.95))
                                    .toList())
                    .intervalCoverage();
        }));
        Figures.report(
                "glucodensity",
                "95 %% prediction intervals cover %.1f %% of 6000 simulated new subjects",
                100 * coverage);
        assertThat(coverage).isBetween(0.93, 0.97);
    }

    @Test
    void theLadderOnHall() {
        JsonNode ladder = onHall(false);
        // mgcv's adjusted R2 for rung 3.
        assertThat(ladder.at("/outcomes/0/rungs/2/adjustedR2").asDouble()).isCloseTo(0.5332, within(0.001));
        assertThat(heldOut(ladder, 0))
                .containsExactly(new double[] {0.28, 0.46, 0.44, 0.48, 0.43, 0.47}, within(0.006));
        assertThat(ladder.at("/outcomes/0/conclusion").asString())
                .contains("no model with glucose clearly predicts better than the covariates alone (R² 0.28)");
    }

    @Test
    void selectingSignalsOnHall() {
        assertThat(heldOut(onHall(true), 0))
                .containsExactly(new double[] {0.28, 0.46, 0.44, 0.43, 0.41, 0.47}, within(0.006));
    }

    @Test
    void theLadderOnColas() {
        api.await(api.upload("cohorts/c/imports?timeZone=UTC", Reference.folder("data/colas2019")));
        JsonNode ladder =
                ladder("Colas", "{'outcomes':['hba1c','fpg','t2dm'],'covariates':['age','fpg','hba1c'],'repeats':10}");
        assertThat(ladder.at("/outcomes/1/rungs/4/adjustedR2").asDouble()).isCloseTo(0.1164, within(0.001));
        assertThat(ladder.at("/outcomes/2/family").asString()).isEqualTo("BINOMIAL");
        assertThat(Vectors.concat(heldOut(ladder, 0), heldOut(ladder, 1)))
                .containsExactly(
                        new double[] {0.08, 0.08, 0.10, 0.08, 0.08, 0.10, 0.05, 0.06, 0.07, 0.04, 0.02, 0.07},
                        within(0.006));
        assertThat(Samples.each(ladder.get("outcomes"), "conclusion"))
                .allMatch(conclusion -> conclusion.contains("no model with glucose"));
    }

    private JsonNode ladder(String cohort, String request) {
        JsonNode ladder = api.await(api.post("cohorts/c/ladders", request));
        ladder.get("outcomes")
                .forEach(outcome -> Stream.concat(
                                outcome.get("rungs").valueStream(), Stream.of(outcome.get("meanAndSd")))
                        .forEach(rung -> {
                            JsonNode heldOut = rung.get("crossValidation");
                            Figures.report(
                                    "glucodensity",
                                    "%s %s n=%s rung %s: adjusted %.3f, held out %.3f, over rung 1 %s, over mean and SD %s, coverage %.3f, AUC %.3f, slope %.2f",
                                    cohort,
                                    outcome.get("outcome").asString(),
                                    rung.get("n"),
                                    rung.get("rung"),
                                    rung.get("adjustedR2").asDouble(),
                                    heldOut.get("r2").asDouble(),
                                    Figures.interval(rung.get("gainOverCovariates")),
                                    Figures.interval(rung.get("gainOverMeanAndSd")),
                                    heldOut.get("intervalCoverage").asDouble(Double.NaN),
                                    heldOut.get("auc").asDouble(Double.NaN),
                                    heldOut.at("/calibration/slope").asDouble(Double.NaN));
                        }));
        return ladder;
    }

    /** The five rungs, and then the model of mean and SD. */
    private static double[] heldOut(JsonNode ladder, int outcome) {
        JsonNode own = ladder.get("outcomes").get(outcome);
        return Stream.concat(own.get("rungs").valueStream(), Stream.of(own.get("meanAndSd")))
                .mapToDouble(rung -> rung.at("/crossValidation/r2").asDouble())
                .toArray();
    }

    private JsonNode onHall(boolean selectSignals) {
        api.await(api.upload("cohorts/c/imports?timeZone=UTC", Reference.folder("data/hall2018")));
        return ladder(
                "Hall",
                "{'outcomes':['ogtt_2h'],'covariates':['age','fpg','hba1c'],'repeats':10,'selectSignals':"
                        + selectSignals + "}");
    }
}

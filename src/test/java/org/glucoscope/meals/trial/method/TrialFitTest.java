package org.glucoscope.meals.trial.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.glucoscope.meals.method.SampleSize;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Checks;
import org.glucoscope.testing.Figures;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The expected values are from R's nlme::lme, t.test and power.t.test, on the same formula-defined data. */
class TrialFitTest {
    private static final List<String> OTHERS = List.of("1", "2");
    private static final List<Visit> VISITS = IntStream.range(0, 60)
            .filter(i -> i % 7 != 3)
            .mapToObj(i -> {
                int subject = i / 6;
                int treatment = (i + subject) % 3;
                return visit(
                        subject,
                        treatment,
                        i % 6 + 1,
                        new int[] {50, 44, 48}[treatment]
                                + 9 * Math.sin(subject * subject + 1)
                                + 4 * Math.sin(i * i)
                                + i % 6
                                + 1);
            })
            .toList();

    @Test
    void missedVisitsAndRepeatsAgreeWithNlme() {
        TrialFit fit = TrialFit.of(VISITS, "0", OTHERS, false);
        Contrast first = fit.contrasts().get(0);
        assertThat(new double[] {
                    first.estimate(),
                    first.standardError(),
                    first.low(),
                    first.high(),
                    first.degreesOfFreedom(),
                    fit.residualSd(),
                    fit.subjectSd()
                })
                .containsExactly(
                        new double[] {-7.144583, 1.183539, -9.538517, -4.750649, 39, 3.391602, 7.457719}, within(1e-3));
        assertThat(new double[] {
                    first.adjustedPValue() / 9.212677e-7, fit.contrasts().get(1).pValue() / 8.364235e-3
                })
                .containsExactly(new double[] {1, 1}, within(1e-3));
    }

    @Test
    void periodsAgreeWithNlme() {
        TrialFit fit = TrialFit.of(VISITS, "0", OTHERS, true);
        assertThat(new double[] {
                    fit.contrasts().get(0).low(),
                    fit.contrasts().get(0).degreesOfFreedom(),
                    fit.periodEffects().get(0).estimate(),
                    fit.periodEffects().size()
                })
                .containsExactly(new double[] {-9.312283, 34, 2.647595, 5}, within(1e-3));
    }

    @Test
    void pairedDifferencesAndMeansCountEachSubjectOnce() {
        Estimate paired =
                TrialFit.of(VISITS, "0", OTHERS, false).contrasts().get(0).paired();
        TreatmentMean control = TreatmentMean.of(VISITS, "0");
        assertThat(new double[] {
                    paired.low(),
                    paired.high(),
                    control.response().low(),
                    control.curve().get(2).high() / 2,
                    control.subjects()
                })
                .containsExactly(new double[] {-10.520034, -3.338270, 48.213740, 60.228923, 10}, within(1e-5));
    }

    @Test
    void parallelGroupsAreJudgedAgainstTheSubjectsAndWarn() {
        List<Visit> parallel = VISITS.stream()
                .map(one -> visit(one.subject(), one.subject() % 2, one.period(), one.response()))
                .toList();
        TrialFit fit = TrialFit.of(parallel, "0", List.of("1"), false);
        assertThat(new double[] {
                    fit.contrasts().get(0).degreesOfFreedom(),
                    fit.contrasts().get(0).pValue()
                })
                .containsExactly(new double[] {8, 0.288844}, within(1e-4));
        assertThat(fit.warnings(parallel, "0")).extracting(Warning::code).containsExactly(WarningCode.NOT_A_CROSSOVER);
    }

    @Test
    void oneOrderForAllWarnsAndHasNoPeriodEffect() {
        List<Visit> ordered = Lists.of(20, i -> visit(i / 2, i % 2, i % 2 + 1, Math.sin(i * i)));
        assertThat(TrialFit.of(ordered, "0", List.of("1"), false).warnings(ordered, "0"))
                .extracting(Warning::code)
                .containsExactly(WarningCode.ORDER_NOT_RANDOMISED);
        Checks.refusal(ProblemCode.COLLINEAR_COVARIATES, () -> TrialFit.of(ordered, "0", List.of("1"), true));
    }

    @Test
    void anEffectThatDiffersBetweenPeopleWarns() {
        List<Visit> varied = Lists.of(
                80, i -> visit(i / 8, (i + i / 8) % 2, i % 8 + 1, (i + i / 8) % 2 * (i / 8) + Math.sin(i * i)));
        assertThat(TrialFit.of(varied, "0", List.of("1"), false).warnings(varied, "0"))
                .extracting(Warning::code)
                .containsExactly(WarningCode.EFFECT_VARIES);
    }

    @Test
    void oneMealEachIsRefused() {
        Checks.refusal(
                ProblemCode.INSUFFICIENT_DATA,
                () -> TrialFit.of(Lists.of(20, i -> visit(i, i % 2, 1, Math.sin(i))), "0", List.of("1"), false));
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertValues(TrialFit.holm(new double[] {0.04, 0.01, 0.011, 0.9}), 0.08, 0.04, 0.04, 0.9);
    }

    @Test
    void theNextTrialIsSizedAsByPowerTTest() {
        NextTrial next = NextTrial.of(new double[] {5180 - 3891, 5180, 5180 + 3891}, 1676, 0.3, 0.05, 0.8);
        assertThat(List.of(next.parallel().perGroup(), next.crossover())).containsExactly(79, 16);
    }

    /** Twelve people, three treatments twice each, and a fifth of the visits missed. */
    @Tag("simulation")
    @Test
    void testsHoldTheirSizeAndIntervalsTheirCoverage() {
        List<List<Contrast>> trials = Lists.of(
                2000,
                run -> TrialFit.of(simulated(Resampling.random(7, run), 0), "0", OTHERS, false)
                        .contrasts());
        double size = Stats.mean(Vectors.of(
                trials, both -> both.stream().anyMatch(one -> one.adjustedPValue() < 0.05) ? 1 : 0));
        double coverage = Stats.mean(Vectors.of(2000, run -> {
            Contrast first = TrialFit.of(simulated(Resampling.random(8, run), -1), "0", OTHERS, true)
                    .contrasts()
                    .get(0);
            return first.low() < -1 && -1 < first.high() ? 1 : 0;
        }));
        Figures.report(
                "meals", "trials: any adjusted p below 0.05 in %.3f of true nulls; coverage %.3f", size, coverage);
        assertThat(size).isBetween(0.035, 0.06);
        assertThat(coverage).isBetween(0.94, 0.96);
    }

    @Tag("simulation")
    @Test
    void aCrossoverOfTheStatedSizeHasItsPower() {
        int people = SampleSize.inCrossover(1, 1, 0.05, 0.8);
        double power = Stats.mean(Vectors.of(2000, run -> {
            Random random = Resampling.random(9, run);
            Contrast found = TrialFit.of(
                            Lists.of(
                                    2 * people,
                                    i -> visit(
                                            i / 2,
                                            i % 2,
                                            1,
                                            3 * Math.sin(Math.floorDiv(i, 2)) - i % 2 + random.nextGaussian())),
                            "0",
                            List.of("1"),
                            false)
                    .contrasts()
                    .get(0);
            return found.estimate() < 0 && found.pValue() < 0.1 ? 1 : 0;
        }));
        Figures.report("meals", "trials: a crossover of %d has power %.3f", people, power);
        assertThat(power).isBetween(0.78, 0.85);
    }

    private static List<Visit> simulated(Random random, double effect) {
        List<Visit> visits = new ArrayList<>();
        for (int subject = 0; subject < 12; subject++) {
            double own = 2 * random.nextGaussian();
            int[] order = Resampling.permutation(6, random);
            for (int period = 0; period < 6; period++) {
                if (random.nextDouble() > 0.2) {
                    visits.add(visit(
                            subject,
                            order[period] % 3,
                            period + 1,
                            own + (order[period] % 3 == 1 ? effect : 0) + random.nextGaussian()));
                }
            }
        }
        return visits;
    }

    private static Visit visit(int subject, int treatment, int period, double response) {
        return new Visit(
                subject,
                String.valueOf(treatment),
                period,
                response,
                Vectors.of(Visit.POINTS, step -> step * response));
    }
}

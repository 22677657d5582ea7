package org.glucoscope.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are from R's nlme::lme, by REML, on the same formula-defined data. */
class MixedModelTest {
    private static final List<MixedModel.Observation> DATA = Lists.of(60, i -> {
        int subject = i / 6;
        double x = Math.sin(1.7 * i);
        return new MixedModel.Observation(
                subject,
                new double[] {1, x},
                new double[] {1, x},
                3 + 2 * x + 2 * Math.sin(subject * subject + 1) + x * Math.cos(3 * subject) + Math.sin(i * i));
    });

    @Test
    void randomInterceptsAndSlopesAgreeWithNlme() {
        MixedModel model = MixedModel.fit(DATA, 0).orElseThrow();
        assertThat(Vectors.concat(
                        model.coefficients(),
                        Vectors.of(2, model::standardError),
                        new double[] {model.residualVariance()},
                        Vectors.concat(model.subjectCovariance())))
                .containsExactly(
                        new double[] {
                            3.033874, 2.059896, 0.546871, 0.256888, 0.466387, 2.909787, -0.009867, -0.009867, 0.492283
                        },
                        within(2e-4));
    }

    @Test
    void aSubjectsEffectsAfterAllTheirObservationsAreNlmes() {
        SubjectEffects effects = MixedModel.fit(DATA, 0).orElseThrow().newSubject();
        for (MixedModel.Observation one : DATA.subList(12, 18)) {
            effects = effects.given(one.fixed(), one.random(), one.value());
        }
        assertThat(effects.mean()).containsExactly(new double[] {-2.170506, 0.115269}, within(1e-4));
    }

    @Test
    void collinearColumnsHaveNoFitWithoutARidge() {
        List<MixedModel.Observation> twice = DATA.stream()
                .map(one ->
                        new MixedModel.Observation(one.subject(), new double[] {1, 2}, new double[] {1}, one.value()))
                .toList();
        assertThat(MixedModel.fit(twice, 0)).isEmpty();
        assertThat(MixedModel.fit(twice, 1).orElseThrow().coefficients()[1]).isCloseTo(0, within(1e-9));
    }

    @Test
    void subjectsWhoDoNotDifferGiveLeastSquares() {
        MixedModel model = MixedModel.fit(
                        Lists.of(
                                8,
                                i -> new MixedModel.Observation(
                                        i / 2, new double[] {1}, new double[] {1}, 4 + 2 * (i % 2))),
                        0)
                .orElseThrow();
        assertThat(new double[] {model.coefficients()[0], model.residualVariance(), model.subjectCovariance()[0][0]})
                .containsExactly(new double[] {5, 8 / 7.0, 0}, within(1e-6));
    }
}

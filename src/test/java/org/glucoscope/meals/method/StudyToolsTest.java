package org.glucoscope.meals.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.glucoscope.testing.Checks.assertValue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyToolsTest {

    /** The sizes are those of R's power.t.test, one-sided at 5 % with 80 % power. */
    @ParameterizedTest
    @CsvSource({"30, 45, 28.5227476", "1, 0.6, 5.28349087", "0.2, 1, 309.80647"})
    void sampleSizesAreThoseOfR(double difference, double sd, double expected) {
        double[] responses = {10 * difference - sd, 10 * difference, 10 * difference + sd};
        assertThat(SampleSize.of(responses, 0.1, 0.05, 0.8).exact()).isCloseTo(expected, within(1e-3));
    }

    @Test
    void limitsOfAgreementByHand() {
        Agreement agreement = Agreement.of(new double[] {2, 4, 6}, new double[] {1, 2, 3});
        assertThat(new double[] {agreement.r(), agreement.bias(), agreement.lowerLimit(), agreement.upperLimit()})
                .containsExactly(new double[] {1, 2, 0.04, 3.96}, within(1e-12));
    }

    @Test
    void aStricterTrialIsLargerAndItsSizeIsRoundedUp() {
        SampleSize size = SampleSize.of(new double[] {255, 300, 345}, 0.1, 0.01, 0.9);
        assertThat(size.exact()).isCloseTo(59.950196, within(1e-4));
        assertThat(List.of(size.mean(), size.sd(), size.perGroup())).isEqualTo(List.of(300.0, 45.0, 60));
    }

    @ParameterizedTest
    @CsvSource({"-5, 1,", "0, 1,", "5, 0,", "0.001, 100,", "1000, 0.1, 2"})
    void aTrialHasNoSizeWithoutAnEffectAndIsNeverSmallerThanTwo(double mean, double sd, Integer perGroup) {
        assertThat(SampleSize.of(new double[] {mean - sd, mean, mean + sd}, 0.3, 0.05, 0.8)
                        .perGroup())
                .isEqualTo(perGroup);
    }

    @Test
    void theMedianDifferenceIgnoresItsSign() {
        assertValue(Agreement.of(new double[] {1, 9, 6}, new double[] {6, 2, 5}).medianAbsoluteDifference(), 5);
    }
}

package org.glucoscope.glucodensity.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;

class ProfileTest {

    @Test
    void aRampHasUniformGlucoseOneSpeedAndNoAcceleration() {
        Profile profile = Profile.of(Samples.trace(5, 200, i -> 100 + i), Smoothing.DEFAULT);
        assertThat(profile.get(Signal.GLUCOSE)).containsExactly(Vectors.of(100, j -> 100 + 2 * j), within(1e-7));
        assertThat(profile.get(Signal.SPEED)).containsOnly(new double[] {0.2}, within(1e-9));
        assertThat(profile.get(Signal.ACCELERATION)).containsOnly(new double[] {0}, within(1e-9));
    }

    @Test
    void nothingIsSmoothedAcrossAGapAndShortSegmentsAreLeftOut() {
        Profile profile = Profile.of(
                Samples.trace(5, 120, i -> i < 25 ? 80 : i >= 40 && i < 65 ? 200 : i >= 96 ? 300 : Double.NaN),
                Smoothing.DEFAULT);
        assertThat(profile.get(Signal.GLUCOSE)).containsOnly(80, 200);
        assertThat(profile.get(Signal.SPEED)).containsOnly(0);
        assertThatThrownBy(() -> Profile.of(Samples.trace(5, 24, i -> 100), Smoothing.DEFAULT))
                .hasMessageContaining("120 minutes");
    }

    @Test
    void quantilesFollowTheWeights() {
        double[] quantiles = Profile.quantiles(new double[] {2, 1}, new double[] {5, 15});
        assertThat(List.of(quantiles[74], quantiles[75])).containsExactly(1.0, 2.0);
    }

    @Test
    void gcvSmoothsANoisierTraceMore() {
        Smoothing gcv = new Smoothing(null, 120, 5);
        double[] noise = new Random(1).doubles(800, -1, 1).toArray();
        DoubleUnaryOperator bandwidth =
                size -> Profile.of(Samples.trace(5, 800, i -> 120 + 30 * Math.sin(i / 10.0) + size * noise[i]), gcv)
                        .bandwidthMinutes();
        assertThat(bandwidth.applyAsDouble(20)).isGreaterThan(1.5 * bandwidth.applyAsDouble(0.5));
    }
}

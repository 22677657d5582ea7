package org.glucoscope.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.glucoscope.refusals.Refusal;
import org.junit.jupiter.api.Test;

/** The quick routines against the plain ones that they stand in for. */
class SpeedUpsTest {
    @Test
    void aLocalRandomHasTheSequenceOfRandom() {
        Random local = new LocalRandom(-77);
        Random plain = new Random(-77);
        for (int i = 1; i < 200; i++) {
            assertThat(List.of(local.nextInt(i), local.nextInt(0, i), local.nextGaussian(), local.nextLong()))
                    .isEqualTo(List.of(
                            plain.nextInt(i), plain.ints(1, 0, i).sum(), plain.nextGaussian(), plain.nextLong()));
        }
    }

    @Test
    void quantilesWithoutSortingAreOfTypeSeven() {
        assertValues(
                OrderStatistics.quantiles(new double[] {40, 10, 20, 20, 80}, 0, 0.1, 0.2, 0.5, 0.875, 1),
                10,
                14,
                18,
                20,
                60,
                80);
        assertThat(OrderStatistics.quantiles(new double[0], 0.5)[0]).isNaN();
    }

    @Test
    void theStepOfNormalEquationsSolvesThem() {
        NormalEquations equations = new NormalEquations(2);
        // The line 1 + 2 x, through five points so that one is still waiting.
        IntStream.range(0, 5).forEach(x -> equations.add(1 + 2 * x, new double[] {1, x}, 1 + x));
        assertValues(equations.step(new double[2]), 1, 2);
        assertValues(Vectors.concat(equations.matrix()), 15, 40, 40, 130);
        // With the diagonal doubled: 30 a + 40 b = 95 and 40 a + 260 b = 300.
        assertValues(equations.step(new double[] {1, 1}), 12_700.0 / 6200, 5200.0 / 6200);
        assertValues(new NormalEquations(2).step(new double[2]), 0, 0);
    }

    @Test
    void idleCoresKeepTheOrderAlsoWhenNestedAndPassOnAFailure() {
        assertThat(Parallel.IDLE_CORES.map(
                        300,
                        i -> Parallel.IDLE_CORES.map(i, j -> j).stream()
                                .mapToInt(j -> j)
                                .sum()))
                .isEqualTo(Lists.of(300, i -> i * (i - 1) / 2));
        Refusal refusal = Refusal.invalid("The last task fails.");
        assertThatThrownBy(() -> Parallel.IDLE_CORES.map(
                        1000, i -> Optional.of(i).filter(task -> task < 999).orElseThrow(() -> refusal)))
                .isSameAs(refusal);
    }
}

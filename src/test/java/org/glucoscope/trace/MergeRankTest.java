package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValues;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeRankTest {
    @ParameterizedTest
    @CsvSource({
        "16, 0, 150, 0, 0",
        "0, 16, 100, 0, 0",
        "0, 32, 150, 32, 0",
        "32, 0, 100, 32, 0",
        "32, 32, 100, 32, 1",
        "16, 16, 100, 16, 1",
        "17, 0, 150, 0, 0",
        "20, 0, 150, 4, 0",
        "16, 20, 100, 20, 1"
    })
    void aReadingOfHigherRankReplacesAndOneOfEqualRankConflicts(
            int held, int arrived, double value, int flags, int conflicts) {
        Merge merge = Merge.of(
                new TraceBuilder().add(1000, 100, held).build(),
                new TraceBuilder().add(1010, 150, arrived).build());
        TraceBuilder together = new TraceBuilder().add(1000, 100, held).add(1010, 150, arrived);
        for (Trace trace : List.of(merge.trace(), together.build())) {
            assertValues(trace.values(), value);
            assertThat(trace.time(0)).isEqualTo(1000);
            assertThat(trace.flags(0)).isEqualTo(flags);
        }
        assertThat(List.of(merge.conflicts(), together.conflicts())).containsOnly(conflicts);
        assertThat(merge.added()).isZero();
    }
}

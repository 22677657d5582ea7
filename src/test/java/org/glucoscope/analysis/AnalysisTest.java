package org.glucoscope.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AnalysisTest extends ServiceTest {
    @Test
    void theSampleFileGivesEveryPartAndStoresNothing() throws IOException {
        JsonNode analysis = keyFor(tenant, "READER")
                .send("analyses", Files.readAllBytes(Path.of("docs/samples/simulated-14-days.csv")))
                .json();
        assertThat(analysis.at("/upload/found").asInt()).isEqualTo(14 * 288);
        assertThat(List.of("metrics", "baseline", "glucodensity", "homeostasis"))
                .allMatch(part -> analysis.get(part).isObject());
        assertThat(jdbc.sql("select count(*) from upload where tenant = ?")
                        .param(tenant)
                        .query(Integer.class)
                        .single())
                .isZero();
    }

    @Test
    void aShortTraceGivesReasonsInPlaceOfParts() {
        JsonNode analysis =
                api.send("analyses", Samples.csv(Samples.trace(5, 100))).json();
        assertThat(Samples.each(analysis.get("absent"), "field"))
                .contains("metrics.glucose.sd", "baseline", "glucodensity", "homeostasis");
        assertThat(analysis.get("baseline").isNull()).isTrue();
    }

    @Test
    void aFlatTraceInMmolHasThatBaselineAndNoSpeed() {
        JsonNode analysis = api.send("analyses?unit=mmol/L", Samples.csv(Samples.trace(5, 600, i -> 90.08)))
                .json();
        assertThat(analysis.get("unit").asString()).isEqualTo("mmol/L");
        assertThat(analysis.at("/baseline/mean").asDouble()).isCloseTo(5, within(1e-9));
        assertThat(analysis.at("/glucodensity/speed/unit").asString()).isEqualTo("mmol/L/min");
        assertThat(Samples.numbers(analysis.at("/glucodensity/speed/quantiles")))
                .containsOnly(0);
    }

    @Test
    void aPeriodsBaselineStillUsesTheDayBeforeIt() {
        String subject = subject("a", Samples.trace(5, 4 * 288, i -> 40 + i / 4.0));
        JsonNode points = api.get(subject + "/baseline?from=2025-03-06").json().get("points");
        // The window of reading 864 holds readings 577 to 864, and its 40th percentile is at 577 + 0.4 x 287.
        assertThat(points).hasSize(288);
        assertThat(points.at("/0/value").asDouble()).isCloseTo(40 + 691.8 / 4, within(1e-9));
        JsonNode asked = api.get(subject + "/baseline?at=2025-03-06T00:02:00Z&at=2025-03-03T12:00:00Z")
                .json()
                .get("points");
        assertThat(asked.at("/0/value").asDouble()).isCloseTo(40 + 691.8 / 4, within(1e-9));
        assertThat(asked.at("/1/reason").asString()).isEqualTo("WARM_UP");
    }

    @Test
    void partsThatAreNotAskedForAreAbsentAndTheOthersStayTheSame() {
        String file = Samples.csv(Samples.simulated(1, 7));
        JsonNode all = api.send("analyses", file).json();
        JsonNode some = api.send("analyses?parts=METRICS,baseline", file).json();
        Stream.of("metrics", "targets", "baseline")
                .forEach(part ->
                        assertThat(some.get(part)).isEqualTo(all.get(part)).isNotEmpty());
        assertThat(Samples.each(some.get("absent"), "field"))
                .containsExactly("glucodensity", "homeostasis")
                .allMatch(part -> some.get(part).isNull() && all.get(part).isObject());
        assertThat(some.at("/provenance/parameters").has("homeostasis")).isFalse();
        assertThat(api.send("analyses?parts=SPLINE", file).refusal(400, "INVALID_REQUEST"))
                .contains("parts", "HOMEOSTASIS");
    }
}

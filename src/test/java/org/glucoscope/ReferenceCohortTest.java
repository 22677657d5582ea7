package org.glucoscope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The service on public cohorts and exports, against SciPy, mgcv and independent counts. */
class ReferenceCohortTest extends ServiceTest {
    @ParameterizedTest
    @ValueSource(strings = {"hall2018", "colas2019"})
    void quantilesAgreeWithScipyAndModelsWithMgcv(String name) {
        api.await(api.upload("cohorts/c/imports?timeZone=UTC", Reference.folder("data/" + name)));
        for (Map<String, String> row : Reference.table("expected/" + name + "-quantiles.csv")) {
            JsonNode quantiles = api.get("subjects/" + row.remove("id") + "/glucodensity")
                    .json()
                    .get(row.remove("signal"))
                    .get("quantiles");
            double[] expected =
                    row.values().stream().mapToDouble(Double::parseDouble).toArray();
            assertThat(Samples.numbers(quantiles))
                    .containsExactly(expected, within(1e-5 * (expected[99] - expected[0])));
        }
        for (JsonNode expected : Client.JSON.readTree(Reference.bytes("expected/" + name + "-models.json"))) {
            JsonNode request = ((ObjectNode) expected.deepCopy())
                    .retain("outcome", "covariates", "signals", "criterion")
                    .put("folds", 2);
            JsonNode model = api.await(api.post("cohorts/c/outcome-models", request));
            assertThat(model.get("n")).isEqualTo(expected.get("n"));
            if (expected.get("criterion").asString().equals("GCV")) {
                assertThat(model.get("gcvScore").asDouble())
                        .as(request.toString())
                        .isLessThan(1.001 * expected.get("gcvScore").asDouble());
            } else {
                assertThat(model.get("edf").asDouble())
                        .as(request.toString())
                        .isCloseTo(expected.get("edf").asDouble(), within(0.1));
                assertThat(model.get("adjustedR2").asDouble())
                        .isCloseTo(expected.get("adjustedR2").asDouble(), within(1e-3));
            }
        }
    }

    @Test
    void everyExportIsReadAsDownloaded() {
        for (Map<String, String> expected : Reference.table("expected/exports.csv")) {
            JsonNode upload = api.send(
                            "analyses?timeZone=" + expected.get("timeZone"),
                            Reference.bytes("data/exports/" + expected.get("file")))
                    .json()
                    .get("upload");
            assertThat(List.of("found", "first", "last"))
                    .as(expected.get("file"))
                    .allMatch(field -> upload.get(field).asString().equals(expected.get(field)));
            assertThat(upload.get("meanMgDl").asDouble())
                    .as(expected.get("file"))
                    .isCloseTo(Double.parseDouble(expected.get("meanMgDl")), within(0.02));
        }
    }
}

package org.glucoscope.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.testing.Checks;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Contract;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Every release leaves a folder that {@link ReleaseFixture} made. None of them is ever changed. */
@Tag("service")
class ReleaseTest {
    static final Path RELEASES = Path.of("src/test/resources/releases");

    static Stream<Path> releases() throws IOException {
        return Files.list(RELEASES).sorted();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theContractIsStillKept(Path release) throws IOException {
        assertThat(ContractChanges.between(Contract.read(release.resolve("openapi.yaml")), Contract.document()))
                .isEmpty();
    }

    @Test
    void breakingChangesAreNoticedAndAdditionsAreNot() throws IOException {
        Map<String, Consumer<ObjectNode>> breaking = Map.of(
                "route",
                now -> now.withObject("/paths").remove("/api/v1/subjects"),
                "field",
                now -> now.withObject("/components/schemas/UploadReport/properties")
                        .remove("added"),
                "type",
                now -> now.withObject("/components/schemas/UploadReport/properties/added")
                        .put("type", "string"),
                "null",
                now -> now.withObject("/components/schemas/UploadReport/properties/added")
                        .put("nullable", true),
                "value",
                now -> now.withArray("/components/schemas/Problem/properties/code/enum")
                        .remove(0),
                "required field",
                now -> now.withArray("/components/schemas/SubjectRequest/required")
                        .add("timeZone"),
                "required parameter",
                now -> now.withObject("/paths/~1api~1v1~1subjects/get/parameters/0")
                        .put("required", true));
        for (Map.Entry<String, Consumer<ObjectNode>> change : breaking.entrySet()) {
            ObjectNode now = Contract.document();
            change.getValue().accept(now);
            assertThat(ContractChanges.between(Contract.document(), now))
                    .as(change.getKey())
                    .isNotEmpty();
        }
        ObjectNode grown = Contract.document();
        grown.withObject("/components/schemas/UploadReport/properties/more").put("type", "string");
        grown.withArray("/components/schemas/UploadReport/required").add("more");
        assertThat(ContractChanges.between(Contract.document(), grown)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void whatWasStoredOpensWhole(Path release, @TempDir Path folder) throws IOException {
        try (ServiceProcess service = ServiceProcess.on(
                TestDatabase.create(),
                folder,
                ServiceProcess.QUICK_START,
                "-Dglucoscope.restore=" + release.resolve("backup.zip").toAbsolutePath())) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            JsonNode answers = StoredJson.tree(Gzip.open(Files.readAllBytes(release.resolve("answers.json.gz"))));
            assertThat(answers).hasSizeGreaterThan(20);
            for (JsonNode asked : answers) {
                String path = asked.get("path").asString();
                // The narrow intervals of a ratio model are now given only to those who say that they eat its menu.
                if (release.endsWith("0.1.0") && path.matches(".*/ccr-models/.*/predictions")) {
                    assertRatiosHold(
                            api.post(path, asked.withObject("/body").put("sameMenu", true))
                                    .json(),
                            asked.get("answer"));
                    continue;
                }
                assertHolds(
                        path,
                        (asked.has("body") ? api.post(path, asked.get("body")) : api.get(path)).json(),
                        asked.get("answer"));
            }
            Checks.assertStudiesAreReported(api, 9);
            String readings = "subjects/p1/readings?limit=1000";
            assertThat(api.get(readings)
                            .json()
                            .get("items")
                            .valueStream()
                            .skip(1)
                            .mapToDouble(item -> item.get("value").asDouble())
                            .toArray())
                    .isEqualTo(Samples.simulated(1, ReleaseFixture.DAYS).values());
            api.await(api.send(
                    "cohorts/again/imports?idPrefix=again-", Files.readAllBytes(release.resolve("export.zip"))));
            assertThat(api.get(readings.replace("p1", "again-p1")).json().get("items"))
                    .isEqualTo(api.get(readings).json().get("items"));

            // An erasure writes each study again, in today's format.
            assertThat(api.delete("subjects/p2").status()).isEqualTo(204);
            for (JsonNode asked : answers) {
                String path = asked.get("path").asString();
                assertThat((asked.has("body") ? api.post(path, asked.get("body")) : api.get(path)).status())
                        .as(path)
                        .isEqualTo(200);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyStoredLearnerPredictsAsItDid(Path release) throws IOException {
        for (ReleaseFixture.StoredLearner stored : StoredJson.unpack(
                Files.readAllBytes(release.resolve("learners.json.gz")), ReleaseFixture.StoredLearner[].class)) {
            if (stored.learner().isAvailable()) {
                assertThat(stored.model().predict(stored.rows())).containsExactly(stored.predicted(), within(1e-9));
            }
        }
    }

    private static void assertRatiosHold(JsonNode now, JsonNode earlier) {
        IntStream.range(0, earlier.get("meals").size()).forEach(i -> {
            ObjectNode meal = (ObjectNode) earlier.get("meals").get(i);
            assertHolds(
                    "meal " + i,
                    now.get("meals").get(i),
                    meal.get("flags").toString().contains("UNTRAINED_TYPE")
                            ? meal.retain("time", "predicted", "actual")
                            : meal);
        });
    }

    /** Every field of the earlier answer is in the new one, which may have more. */
    private static void assertHolds(String place, JsonNode now, JsonNode earlier) {
        if (earlier.isObject()) {
            earlier.forEachEntry((name, value) -> assertHolds(place + "/" + name, now.path(name), value));
        } else if (earlier.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(earlier.size());
            IntStream.range(0, earlier.size()).forEach(i -> assertHolds(place + "/" + i, now.get(i), earlier.get(i)));
        } else if (earlier.isFloatingPointNumber()) {
            assertThat(now.asDouble(Double.NaN))
                    .as(place)
                    .isCloseTo(earlier.asDouble(), within(1e-7 * (1 + Math.abs(earlier.asDouble()))));
        } else if (!place.endsWith("/message")) {
            assertThat(now).as(place).isEqualTo(earlier);
        }
    }
}

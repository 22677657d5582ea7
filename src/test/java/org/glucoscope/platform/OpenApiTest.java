package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Contract;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest extends ServiceTest {
    private static final Path CONTRACT = Path.of("api-spec/openapi.yaml");

    @Test
    void theContractIsWhatTheServiceServes() throws IOException {
        Client.Reply served = new Client(port, null).get("/v3/api-docs.yaml");
        assertThat(served.status()).isEqualTo(200);
        Files.write(Path.of("target/openapi.yaml"), served.bytes());
        assertThat(Files.mismatch(CONTRACT, Path.of("target/openapi.yaml")))
                .as("The API has changed. If that is meant, copy target/openapi.yaml to api-spec/.")
                .isEqualTo(-1);
    }

    @Test
    void everyOperationParameterAndFieldIsDescribed() {
        JsonNode document = operator.get("/v3/api-docs").json();
        List<String> bare = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, item) -> item.forEach(operation -> {
                    if (operation.path("summary").asString("").isBlank()) {
                        bare.add(path);
                    }
                    operation
                            .path("parameters")
                            .valueStream()
                            .filter(parameter -> !parameter.has("description"))
                            .forEach(parameter ->
                                    bare.add(path + "?" + parameter.get("name").asString()));
                }));
        document.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    if (!property.has("description")) {
                        bare.add(name + "." + field);
                    }
                }));
        assertThat(document.get("paths").size()).isGreaterThan(20);
        assertThat(bare).isEmpty();
    }

    @Test
    void swaggerUiAndTheProbesNeedNoKey() {
        for (String path : List.of(
                "/swagger-ui/index.html",
                "/v3/api-docs/swagger-config",
                "/actuator/health/liveness",
                "/actuator/health/readiness")) {
            assertThat(new Client(port, null).get(path).status()).as(path).isEqualTo(200);
        }
    }

    @Test
    void theValidatorThatEveryResponsePassesFindsFaults() {
        api.put("subjects/a", "{}").json();
        Client.Reply reply =
                api.post("subjects/a/readings", "{'readings':[{'time':'2025-03-03T00:00:00Z','value':90}]}");
        Map<String, Consumer<ObjectNode>> faults = Map.of(
                "null beside a reference",
                        schemas -> schemas.withObject("/Rereading").remove("nullable"),
                "null in an enum",
                        schemas -> schemas.withArray("/UploadReport/properties/dateOrder/enum")
                                .removeNulls(),
                "an undeclared field",
                        schemas ->
                                schemas.withObject("/UploadReport/properties").remove("added"),
                "a missing field",
                        schemas -> schemas.withArray("/UploadReport/required").add("batches"));
        faults.forEach((fault, change) -> {
            ObjectNode document = Contract.document();
            change.accept(document.withObject("/components/schemas"));
            assertThat(new Contract(document).faults("POST", "/api/v1/subjects/a/readings", reply))
                    .as(fault)
                    .isNotEmpty();
        });
    }

    @Test
    void everyNumberInAQueryHasItsBounds() {
        assertThat(Contract.document().get("paths").findParents("in").stream()
                        .filter(parameter ->
                                parameter.at("/schema/type").asString("").matches("number|integer")
                                        && !parameter.get("schema").has("minimum"))
                        .map(parameter -> parameter.get("name").asString()))
                .containsOnly("seed");
    }
}

package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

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
}

package org.glucoscope.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A tenant with one of everything, made from the examples of the OpenAPI document, and a real request for each route. */
public final class Tour {
    /** An operation of the document, aimed at this tenant's resources. */
    public record Route(String method, String template, String path, JsonNode operation, byte[] body) {
        public Client.Reply call(Client client, String... headers) {
            String type =
                    operation.at("/requestBody/content").has("multipart/form-data") ? "text/csv" : "application/json";
            return client.call(
                    method,
                    path,
                    body,
                    Stream.concat(Stream.of("Content-Type", type), Stream.of(headers))
                            .toArray(String[]::new));
        }

        @Override
        public String toString() {
            return method + " " + template;
        }
    }

    private final JsonNode document;
    private final Map<String, String> ids = new HashMap<>();

    /** The cohort and its member must exist, with meals and the variables of simulated people. */
    public Tour(Client api, String cohort, String subject) {
        document = api.get("/v3/api-docs").json();
        ids.putAll(Map.of("cohortId", cohort, "subjectId", subject, "type", "Observation"));
        ids.put(
                "uploadId",
                api.get("subjects/" + subject + "/uploads")
                        .json()
                        .at("/items/0/id")
                        .asString());
        ids.put(
                "keyId",
                api.post("api-keys", "{'role':'READER'}").json().get("id").asString());
        ids.put(
                "exclusionId",
                api.post(
                                "subjects/" + subject + "/exclusions",
                                "{'from':'2000-01-01T00:00:00Z','to':'2000-01-02T00:00:00Z','reason':'A test'}")
                        .json()
                        .get("id")
                        .asString());
        ObjectNode reading = Bundles.reading(subject, Samples.START - 3600, 100);
        reading.putArray("identifier").addObject().put("system", "urn:app").put("value", "first");
        ids.put(
                "resourceId",
                api.post(Bundles.SUBMIT, Bundles.of(reading))
                        .json()
                        .at("/entry/0/response/location")
                        .asString()
                        .replace("Observation/", ""));
        for (Route route : routes()) {
            if (route.operation().get("responses").has("202")
                    && !route.template().matches(".*/(imports|rereadings)")) {
                JsonNode study = api.await(route.call(api));
                ids.put(
                        study.get("path").asString().split("/")[3],
                        study.get("id").asString());
                ids.put("jobId", study.get("id").asString());
                ids.put("studies", study.get("id").asString());
            }
        }
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        document.get("paths")
                .forEachEntry((template, item) -> item.forEachEntry((method, operation) -> routes.add(new Route(
                        method.toUpperCase(Locale.ROOT),
                        template,
                        path(template) + query(operation),
                        operation,
                        body(template, operation)))));
        return routes;
    }

    private String path(String template) {
        return Pattern.compile("\\{(\\w+)}")
                .matcher(template)
                .replaceAll(name -> ids.getOrDefault(
                        name.group(1), ids.getOrDefault(template.replaceFirst("/api/v1/([^/]+).*", "$1"), "unknown")));
    }

    private String query(JsonNode operation) {
        return operation.path("parameters").findValuesAsString("name").contains("patient")
                ? "?patient=" + ids.get("subjectId")
                : "";
    }

    private byte[] body(String template, JsonNode operation) {
        if (!operation.has("requestBody")) {
            return null;
        }
        if (template.endsWith("/import-plans")) {
            return Samples.bytes("id,time,gl\n" + Samples.rows("planned,", Samples.simulated(99, 2)));
        }
        JsonNode json = operation.at("/requestBody/content/application~1json");
        JsonNode example = json.get("example") != null
                ? json.get("example")
                : document.at(json.at("/schema/$ref").asString("#").substring(1))
                        .path("example");
        return Samples.bytes(
                json.isMissingNode()
                        ? Samples.csv(Samples.simulated(99, 2))
                        : example.toString().replace("demo-001", ids.get("subjectId")));
    }
}

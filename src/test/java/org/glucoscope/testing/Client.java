package org.glucoscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain HTTP client of the service on loopback. Paths without a leading slash are under /api/v1. */
public record Client(int port, String key) {
    public static final JsonMapper JSON = new JsonMapper();

    /** Benchmarks turn it off. */
    private static final boolean CHECKS_CONTRACT = !Boolean.getBoolean("glucoscope.unchecked");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A response. */
    public record Reply(int status, byte[] bytes, Function<String, String> header) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        /** The body of a response that must have succeeded. */
        public JsonNode json() {
            assertThat(status).as(text()).isBetween(200, 299);
            return JSON.readTree(bytes);
        }

        /** The problem document of a response that must have failed in this way. */
        public JsonNode problem(int expectedStatus, String code) {
            assertThat(status).as(text()).isEqualTo(expectedStatus);
            assertThat(header.apply("Content-Type")).startsWith("application/problem+json");
            JsonNode problem = JSON.readTree(bytes);
            assertThat(problem.get("code").asString()).as(text()).isEqualTo(code);
            return problem;
        }

        public String refusal(int expectedStatus, String code) {
            return problem(expectedStatus, code).get("detail").asString();
        }
    }

    public Reply get(String path) {
        return call("GET", path, null);
    }

    public Reply delete(String path) {
        return call("DELETE", path, null);
    }

    /** The body is JSON text, in which single quotes stand for double ones, or an object to serialise. */
    public Reply post(String path, Object body, String... headers) {
        return withJson("POST", path, body, headers);
    }

    public Reply put(String path, Object body) {
        return withJson("PUT", path, body);
    }

    /** Posts a raw body, labelled as curl labels it. */
    public Reply send(String path, String file) {
        return send(path, file.getBytes(UTF_8));
    }

    public Reply send(String path, byte[] file) {
        return call("POST", path, file, "Content-Type", "application/x-www-form-urlencoded");
    }

    /** Posts files by name, as multipart. Each is text or bytes. */
    public Reply upload(String path, Map<String, ?> files) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        new TreeMap<>(files).forEach((name, content) -> {
            body.writeBytes(
                    ("--BOUNDARY\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\n")
                            .getBytes(UTF_8));
            body.writeBytes(Samples.bytes(content));
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes("--BOUNDARY--\r\n".getBytes(UTF_8));
        return call("POST", path, body.toByteArray(), "Content-Type", "multipart/form-data; boundary=BOUNDARY");
    }

    /** Polls a job until it has ended. */
    public JsonNode end(Reply started) {
        String path = "jobs/" + started.json().get("id").asString();
        return Samples.eventually(() ->
                Optional.of(get(path).json()).filter(job -> !job.get("finished").isNull()));
    }

    /** What a job that must succeed has made. */
    public JsonNode await(Reply started) {
        JsonNode job = end(started);
        assertThat(job.get("status").asString()).as(job.toString()).isEqualTo("SUCCEEDED");
        return get(job.get("result").asString()).json();
    }

    /** The detail of a job that must fail with this code. */
    public String failure(Reply started, String code) {
        JsonNode job = end(started);
        assertThat(job.at("/problem/code").asString("")).as(job.toString()).isEqualTo(code);
        return job.at("/problem/detail").asString();
    }

    public Reply call(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? path : "/api/v1/" + path)))
                .timeout(Duration.ofMinutes(5))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        if (key != null) {
            request.header("Authorization", "Bearer " + key);
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            Reply reply = new Reply(
                    response.statusCode(),
                    response.body(),
                    name -> response.headers().firstValue(name).orElse(null));
            if (CHECKS_CONTRACT && !path.startsWith("/v3/")) {
                Contract.check(method, response.uri().getRawPath(), reply);
            }
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private Reply withJson(String method, String path, Object body, String... headers) {
        byte[] json =
                body instanceof String text ? text.replace('\'', '"').getBytes(UTF_8) : JSON.writeValueAsBytes(body);
        return call(
                method,
                path,
                json,
                Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }
}

package org.glucoscope.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UploadTest extends ServiceTest {
    private static final Trace THREE_DAYS = Samples.simulated(1, 3);

    @Test
    void theSameFileTwiceAddsNothing() {
        api.put("subjects/a", "{}").json();
        Client.Reply first = api.upload("subjects/a/uploads", Map.of("a.csv", Samples.csv(THREE_DAYS)));
        Client.Reply second = api.send("subjects/a/uploads", Samples.csv(THREE_DAYS));
        assertThat(List.of(first.status(), second.status())).containsExactly(201, 200);
        assertThat(first.json().get("added").asInt()).isEqualTo(864);
        assertThat(second.json().get("duplicates").asInt()).isEqualTo(864);
        assertThat(second.json().at("/rows/duplicate").asInt()).isEqualTo(864);
        assertThat(api.get("subjects/a/uploads").json().get("items")).hasSize(1);
        assertThat(api.get("subjects/a/uploads/" + first.json().get("id").asString() + "/original")
                        .text())
                .isEqualTo(Samples.csv(THREE_DAYS));
    }

    @Test
    void theSameFileInAnotherZoneIsRefusedRatherThanCountedTwice() {
        String file = Samples.csv(THREE_DAYS).replace("Z", "");
        api.put("subjects/a", "{'timeZone':'Asia/Tokyo'}").json();
        assertThat(api.send("subjects/a/uploads", file).json().get("first").asString())
                .isEqualTo("2025-03-02T15:00:00Z");
        api.send("subjects/a/uploads?timeZone=UTC", file).problem(409, "UPLOAD_CONFLICT");
    }

    @Test
    void deletingOneOfTwoOverlappingUploadsLeavesWhatTheOtherBrought() {
        String subject = subject("a", THREE_DAYS.slice(new Span(0, 500)));
        Trace later = THREE_DAYS.slice(new Span(300, 864));
        assertThat(api.send(subject + "/uploads", Samples.csv(later))
                        .json()
                        .get("added")
                        .asInt())
                .isEqualTo(364);
        assertThat(values(subject)).containsExactly(THREE_DAYS.values());
        double before =
                api.get(subject + "/glucodensity").json().get("readingsUsed").asInt();
        api.delete(subject + "/uploads/"
                + api.get(subject + "/uploads").json().at("/items/0/id").asString());
        assertThat(values(subject)).containsExactly(later.values());
        assertThat(api.get(subject + "/glucodensity").json().get("readingsUsed").asInt())
                .isEqualTo(564)
                .isNotEqualTo(before);
    }

    @Test
    void concurrentOverlappingUploadsGiveTheSameTraceAsInSequence() {
        api.put("subjects/a", "{}").json();
        ExecutorService clients = Executors.newFixedThreadPool(12);
        IntStream.range(0, 12)
                .mapToObj(i -> Samples.csv(THREE_DAYS.slice(new Span(60 * i, Math.min(864, 60 * i + 220)))))
                .map(file -> CompletableFuture.supplyAsync(
                        () -> api.send("subjects/a/uploads", file).json(), clients))
                .toList()
                .forEach(CompletableFuture::join);
        clients.shutdown();
        assertThat(values("subjects/a")).containsExactly(THREE_DAYS.values());
        assertThat(api.get("subjects/a/uploads")
                        .json()
                        .get("items")
                        .valueStream()
                        .mapToInt(upload -> upload.get("added").asInt())
                        .sum())
                .isEqualTo(864);
    }

    @Test
    void aBadFileNamesItsLineAndStoresNothing() {
        api.put("subjects/a", "{}").json();
        JsonNode problem = api.send(
                        "subjects/a/uploads", "time,glucose\n2025-01-01 00:00,90\n2025-01-01 00:05,Jane Doe\n")
                .problem(422, "UNREADABLE_ROWS");
        assertThat(List.of(problem.get("line").asInt(), problem.get("column").asInt()))
                .containsExactly(3, 2);
        assertThat(problem.toString()).doesNotContain("Jane");
        api.send("subjects/a/uploads", Samples.csv(Samples.trace(5, 60_001, i -> 100)))
                .problem(413, "LIMIT_EXCEEDED");
        api.send("subjects/a/uploads", new byte[9 << 20]).problem(413, "LIMIT_EXCEEDED");
        assertThat(api.get("subjects/a/uploads").json().get("items")).isEmpty();
        assertThat(values("subjects/a")).isEmpty();
    }

    @Test
    void aClientThatDisconnectsMidUploadStoresNothing() throws IOException {
        api.put("subjects/a", "{}").json();
        String file = Samples.csv(THREE_DAYS);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write(("POST /api/v1/subjects/a/uploads HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + api.key() + "\r\nContent-Length: " + (file.length() + 1000) + "\r\n\r\n" + file)
                            .getBytes(UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .doesNotContain("HTTP/1.1 20", "HTTP/1.1 50");
        }
        assertThat(values("subjects/a")).isEmpty();
    }

    @Test
    void aBatchKeepsItsUnitFlagsAndSensor() {
        api.put("subjects/a", "{}").json();
        api.post(
                        "subjects/a/readings",
                        "{'unit':'mmol/L','sensor':'Arm','readings':[{'time':'2025-01-01T01:05:00+01:00','value':2.2,'clipped':'LOW'},"
                                + "{'time':'2025-01-01T00:00:00Z','value':3.9,'newWearPeriod':true}]}")
                .json();
        assertThat(api.get("subjects/a/readings?unit=mmol/L&format=csv").text())
                .isEqualTo(
                        "time,glucose (mmol/L),sensor,clipped,newWearPeriod\r\n2025-01-01T00:00:00Z,3.9,arm,,true\r\n2025-01-01T00:05:00Z,2.2,arm,LOW,\r\n");
        assertThat(values("subjects/a")).containsExactly(70.2624, 39.6352);
        assertThat(api.post(
                                "subjects/a/readings",
                                "{'readings':[{'time':'2025-01-02T00:00:00Z','value':90},{'time':'2025-01-02T00:05:00Z','value':5.5}]}")
                        .refusal(400, "INVALID_REQUEST"))
                .contains("readings[1]", "unit");
        assertThat(values("subjects/a")).hasSize(2);
    }

    @Test
    void readingsComeInPagesAcrossSensorsAndGaps() {
        String subject = subject("a", Samples.trace(5, 100, 101));
        api.send(
                        subject + "/uploads?sensorName=second",
                        Samples.csv(Samples.trace(5, 200, 201)) + "2025-09-01T00:00:00Z,202\n")
                .json();
        List<String> seen = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page =
                    api.get(subject + "/readings?limit=1&cursor=" + cursor).json();
            seen.addAll(Samples.each(page.get("items"), "value"));
            cursor = page.get("next").isNull() ? null : page.get("next").asString();
        }
        assertThat(seen).containsExactly("100.0", "200.0", "101.0", "201.0", "202.0");
        assertThat(api.get(subject + "/readings?sensor=second&to=2025-03-03")
                        .json()
                        .get("items"))
                .hasSize(2);
    }

    @Test
    void aMealFromTwoUploadsIsOneMeal() {
        api.put("subjects/a", "{}").json();
        String id = api.post(
                        "subjects/a/meals",
                        "{'meals':[{'time':'2025-01-01T08:00:00Z','type':'BREAKFAST','carbsGrams':40}]}")
                .json()
                .get("id")
                .asString();
        api.send(
                        "subjects/a/uploads",
                        "Time;Meal type;Carbs (g)\n2025-01-01T08:00:00Z;Breakfast;40\n2025-01-01T12:00:00Z;lunch;62,5\n")
                .json();
        assertThat(Samples.each(api.get("subjects/a/meals").json().get("items"), "carbsGrams"))
                .containsExactly("40.0", "62.5");
        api.delete("subjects/a/uploads/" + id);
        assertThat(api.get("subjects/a/meals").json().get("items")).hasSize(2);
    }

    private double[] values(String subject) {
        return api.get(subject + "/readings")
                .json()
                .get("items")
                .valueStream()
                .mapToDouble(reading -> reading.get("value").asDouble())
                .toArray();
    }
}

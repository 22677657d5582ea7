package org.glucoscope.uploads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LiveAppendTest extends ServiceTest {
    private static final String UPLOADS = "subjects/a/uploads";

    /** The first three batches are listed alone. They lie before the days under test. */
    @BeforeEach
    void warmUp() {
        api.put("subjects/a", "{'timeZone':'UTC'}").json();
        IntStream.range(-3, 0).forEach(step -> append(step, 90).json());
    }

    @Test
    void aDayOfReadingsIsOneUploadWhoseReportIsTheirSum() {
        List<String> ids = IntStream.range(0, 300)
                .mapToObj(step -> id(append(step, 100 + step % 2 * 50)))
                .toList();
        JsonNode listed = api.get(UPLOADS).json().get("items");
        assertThat(listed).hasSize(5);
        JsonNode day = listed.get(3);
        assertThat(Stream.of("/batches", "/found", "/added", "/rows/total", "/first", "/last")
                        .map(field -> day.at(field).asString()))
                .containsExactly("288", "288", "288", "288", "2025-03-03T00:00:00Z", "2025-03-03T23:55:00Z");
        assertValue(day.get("meanMgDl").asDouble(), 125);
        String batches = UPLOADS + "/" + day.get("id").asString() + "/batches?limit=200";
        JsonNode page = api.get(batches).json();
        assertThat(Samples.each(page.get("items"), "id")).isEqualTo(ids.subList(0, 200));
        assertThat(Samples.each(
                        api.get(batches + "&cursor=" + page.get("next").asString())
                                .json()
                                .get("items"),
                        "id"))
                .isEqualTo(ids.subList(200, 288));
        assertThat(api.get(UPLOADS + "/" + day.get("id").asString() + "/original")
                        .text()
                        .lines())
                .hasSize(288);
        assertThat(api.get(UPLOADS + "/" + ids.get(287) + "/original").text())
                .contains("23:55:00Z")
                .hasLineCount(1);
        assertThat(values()).hasSize(300);
    }

    @Test
    void aRetryAddsNothingAndGivesTheSameId() {
        String first = id(append(0, 100));
        append(1, 110);
        Client.Reply retry = append(0, 100);
        assertThat(retry.status()).isEqualTo(200);
        assertThat(id(retry)).isEqualTo(first);
        String meal = "{'meals':[{'time':'2025-03-03T08:00:00Z','carbsGrams':30}]}";
        assertThat(id(api.post("subjects/a/meals", meal))).isEqualTo(id(api.post("subjects/a/meals", meal)));
        assertThat(api.get(UPLOADS).json().at("/items/3/batches").asInt()).isEqualTo(3);
    }

    @Test
    void aBatchIsDeletedAloneAndWhatItHidComesBack() {
        String wrong = id(append(0, 300));
        String kept = id(append(1, 110));
        String meal = id(api.post("subjects/a/meals", "{'meals':[{'time':'2025-03-03T08:00:00Z','carbsGrams':30}]}"));
        String right = id(append(0, 100));
        assertThat(api.get("subjects/a/metrics").text()).contains("DIFFERS_FROM_STORED");
        assertThat(api.delete(UPLOADS + "/" + wrong).status()).isEqualTo(204);
        assertThat(values()).containsExactly(100, 110);
        assertThat(api.get("subjects/a/meals").json().get("items")).hasSize(1);
        api.get(UPLOADS + "/" + wrong).problem(404, "NOT_FOUND");
        api.delete(UPLOADS + "/" + wrong).problem(404, "NOT_FOUND");
        assertThat(api.get(UPLOADS + "/" + BatchId.uploadOf(UUID.fromString(kept)) + "/original")
                        .text())
                .contains("110")
                .doesNotContain("300");
        assertThat(api.get(UPLOADS + "/" + kept).json().get("meanMgDl").asDouble())
                .isEqualTo(110);
        api.post(UPLOADS + "/" + kept + "/rereadings", "").problem(400, "INVALID_REQUEST");
        Stream.of(kept, meal, right).forEach(id -> api.delete(UPLOADS + "/" + id));
        assertThat(values()).isEmpty();
        assertThat(api.get("subjects/a/meals").json().get("items")).isEmpty();
        assertThat(api.get(UPLOADS).json().get("items")).hasSize(3);
    }

    /** Whatever is deleted, each time has the value of the earliest batch or file that is left. */
    @Test
    void theEarliestValueStandsThroughAnyMixOfFilesBatchesAndDeletions() {
        record Sent(String id, int step, double value) {}

        Random random = new Random(19);
        List<Sent> left = new ArrayList<>();
        for (int turn = 0; turn < 80; turn++) {
            int step = random.nextInt(6);
            int value = 100 + 2 * turn;
            if (turn % 3 == 2) {
                assertThat(api.delete(UPLOADS + "/"
                                        + left.remove(random.nextInt(left.size()))
                                                .id())
                                .status())
                        .isEqualTo(204);
            } else {
                left.add(new Sent(
                        id(
                                random.nextInt(4) > 0
                                        ? append(step, value)
                                        : api.send(UPLOADS, "time,glucose (mg/dL)\n" + time(step) + "," + value)),
                        step,
                        value));
            }
            Map<Integer, Double> expected = new TreeMap<>();
            left.forEach(sent -> expected.putIfAbsent(sent.step(), sent.value()));
            assertThat(values())
                    .as("turn %d", turn)
                    .containsExactly(expected.values().toArray(Double[]::new));
        }
    }

    @Test
    void appendsAtOnceAreAllKeptAndAnExportHoldsThem() {
        List<String> ids = IntStream.range(0, 60)
                .parallel()
                .mapToObj(step -> id(append(step, 100 + step)))
                .toList();
        assertThat(ids).doesNotHaveDuplicates();
        api.post("subjects/a/meals", "{'meals':[{'time':'2025-03-03T08:00:00Z','carbsGrams':30}]}")
                .json();
        api.await(api.send(
                "cohorts/c/imports?idPrefix=copy-", api.get("subjects/a/export").bytes()));
        assertThat(values())
                .containsExactly(IntStream.range(100, 160).asDoubleStream().toArray());
        for (String part : List.of("/readings", "/meals")) {
            assertThat(api.get("subjects/copy-a" + part).json())
                    .isEqualTo(api.get("subjects/a" + part).json());
        }
    }

    private Client.Reply append(int step, int value) {
        return api.post("subjects/a/readings", "{'readings':[{'time':'%s','value':%d}]}".formatted(time(step), value));
    }

    private static Instant time(int step) {
        return Instant.ofEpochSecond(Samples.START + 300L * step);
    }

    private static String id(Client.Reply reply) {
        return reply.json().get("id").asString();
    }

    private double[] values() {
        return api.get("subjects/a/readings?from=2025-03-03")
                .json()
                .get("items")
                .valueStream()
                .mapToDouble(item -> item.get("value").asDouble())
                .toArray();
    }
}

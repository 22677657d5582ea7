package org.glucoscope.meals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MealTest extends ServiceTest {
    private static final long MEAL = Samples.START + 32 * 3600;

    /** 90 until an hour before the meal, then 100, and from the meal a triangle of height 60 that peaks at 45 minutes and ends at 90. */
    private static Trace triangle() {
        return Samples.trace(5, 576, i -> i < 372 ? 90 : 100 + Math.max(0, 60 - Math.abs(i - 393) * 60 / 9.0));
    }

    @Test
    void aTriangleHasTheAreaThatGeometryGives() {
        String subject = subject("a", triangle());
        api.post(
                        subject + "/meals",
                        Map.of(
                                "meals",
                                Stream.of(Samples.START + 3600, MEAL, Samples.START + 47 * 3600)
                                        .map(time -> Map.of(
                                                "time",
                                                Instant.ofEpochSecond(time).toString()))
                                        .toList()))
                .json();
        JsonNode meals = api.get(subject + "/meal-responses").json().get("meals");
        assertThat(Stream.of(
                                "/atMeal/iauc",
                                "/atMeal/icmax",
                                "/twoPoint/iauc",
                                "/halfHour/iauc",
                                "/cgb/baseline",
                                "/cgb/iauc",
                                "/cgb/icmax",
                                "/minutesToPeak",
                                "/recoveryMinutes")
                        .mapToDouble(field -> meals.get(1).at(field).asDouble())
                        .toArray())
                .containsExactly(new double[] {2700, 60, 2700, 2700, 90, 2700 + 10 * 120, 70, 45, 90}, within(0.01));
        assertThat(meals.at("/0/reason").asString()).contains("no 24 h baseline");
        assertThat(meals.at("/2/reason").asString()).contains("do not cover the two hours");
    }

    @Test
    void aPhotoGivesItsTimeAndIsNotKept() {
        String subject = subject("a", triangle());
        String photos = subject + "/meals/photos?timeZone=Europe/Madrid";
        String upload = api.upload(photos, Map.of("IMG_20250303_120000.jpg", jpeg("2025:03:04 09:00:00")))
                .json()
                .get("id")
                .asString();
        api.upload(photos, Map.of("IMG_20250304_133005.jpg", "no picture")).json();
        api.upload(photos, Map.of("lunch.jpg", "no picture")).problem(422, "UNKNOWN_FORMAT");
        assertThat(Samples.each(api.get(subject + "/meals").json().get("items"), "time"))
                .containsExactly("2025-03-04T08:00:00Z", "2025-03-04T12:30:05Z");
        assertThat(api.get(subject + "/uploads/" + upload + "/original").text())
                .startsWith("{")
                .doesNotContain("Exif");
    }

    /** A JPEG of nothing but an EXIF block: one directory that points to a second, which holds DateTimeOriginal. */
    private static byte[] jpeg(String time) {
        return ByteBuffer.allocate(78)
                .putInt(0xFFD8FFE1)
                .putShort((short) 72)
                .put("Exif\0\0MM\0*".getBytes(UTF_8))
                .putInt(8)
                .putShort((short) 1)
                .putInt(0x87690004)
                .putInt(1)
                .putInt(26)
                .putInt(0)
                .putShort((short) 1)
                .putInt(0x90030002)
                .putInt(20)
                .putInt(44)
                .putInt(0)
                .put((time + "\0").getBytes(UTF_8))
                .putShort((short) 0xFFD9)
                .array();
    }
}

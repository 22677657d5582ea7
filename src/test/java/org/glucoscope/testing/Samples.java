package org.glucoscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.subjects.Circumstances;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import tools.jackson.databind.JsonNode;

/** Simulated traces and files, and small helpers around them. */
public final class Samples {
    public static final long START = SimulatedPerson.START.getEpochSecond();

    private Samples() {}

    /** Readings at a fixed interval from midnight UTC. NaN leaves one out. */
    public static Trace trace(int intervalMinutes, double... mgDl) {
        TraceBuilder readings = new TraceBuilder();
        for (int i = 0; i < mgDl.length; i++) {
            if (!Double.isNaN(mgDl[i])) {
                readings.add(START + 60L * intervalMinutes * i, mgDl[i]);
            }
        }
        return readings.build();
    }

    public static Trace trace(int intervalMinutes, int count, IntToDoubleFunction mgDl) {
        return trace(intervalMinutes, Vectors.of(count, mgDl));
    }

    /** Readings at some seconds from midnight UTC, all of 100 mg/dL. */
    public static Trace at(long... seconds) {
        TraceBuilder readings = new TraceBuilder();
        LongStream.of(seconds).forEach(second -> readings.add(START + second, 100));
        return readings.build();
    }

    public static Trace simulated(long seed, int days) {
        return SimulatedPerson.of(seed, days).sensor(5, 4);
    }

    public static String csv(Trace trace) {
        return "time,glucose (mg/dL)\n" + rows("", trace);
    }

    /** One line a reading: a prefix, the time in UTC and the value. */
    public static String rows(String prefix, Trace trace) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < trace.size(); i++) {
            rows.append(prefix)
                    .append(trace.instant(i))
                    .append(',')
                    .append(Variables.category(trace.value(i)))
                    .append('\n');
        }
        return rows.toString();
    }

    /** Tables of readings, meals and variables for people p1, p2 and so on. */
    public static Map<String, String> cohort(int people, int days) {
        List<String> names = List.of("age", "sex", "bmi", "hba1c", "fpg", "ogtt_2h", "progressed");
        StringBuilder readings = new StringBuilder("id,time,gl\n");
        StringBuilder meals = new StringBuilder("id,time,meal type,carbs,protein,fat,fibre\n");
        StringBuilder variables = new StringBuilder("id," + String.join(",", names) + "\n");
        for (int number = 1; number <= people; number++) {
            SimulatedPerson person = SimulatedPerson.of(number, days);
            String id = "p" + number;
            readings.append(rows(id + ",", person.sensor(5, 4)));
            person.meals()
                    .forEach(meal -> new Csv(meals)
                            .row(
                                    id,
                                    meal.time(),
                                    meal.type(),
                                    meal.carbsGrams(),
                                    meal.proteinGrams(),
                                    meal.fatGrams(),
                                    meal.fibreGrams()));
            new Csv(variables)
                    .row(Stream.concat(Stream.of(id), names.stream().map(person.variables()::get))
                            .toList());
        }
        return Map.of(
                "readings.csv",
                readings.toString(),
                "meals.csv",
                meals.toString(),
                "variables.csv",
                variables.toString());
    }

    public static byte[] bytes(Object textOrBytes) {
        return textOrBytes instanceof byte[] bytes
                ? bytes
                : textOrBytes.toString().getBytes(UTF_8);
    }

    public static byte[] zip(Map<String, ?> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ?> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(bytes(entry.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(Object content) {
        return Gzip.compress(new ByteArrayInputStream(bytes(content)));
    }

    public static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    /** One field of each object in an array, as text. */
    public static List<String> each(JsonNode array, String field) {
        return array.valueStream().map(item -> item.get(field).asString()).toList();
    }

    /** Waits for something that another thread or process brings about. */
    public static <T> T eventually(Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + Duration.ofMinutes(20).toNanos();
        while (System.nanoTime() < deadline) {
            Optional<T> result = attempt.get();
            if (result.isPresent()) {
                return result.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
        }
        throw new AssertionError("It never happened");
    }

    /** As from a file in UTC. */
    public static SelectedTrace selected(Trace trace) {
        return SelectedTrace.of(
                null,
                Map.of("cgm", trace),
                new Circumstances(ZoneOffset.UTC, List.of(), List.of(), List.of()),
                Selection.EVERYTHING);
    }

    /** Two days: 2 % at 50 mg/dL, 8 % at 60, 55 % at 120, 25 % at 200 and 10 % at 300, in that order. */
    public static Trace inFiveBands() {
        return trace(5, 600, i -> i < 12 ? 50 : i < 60 ? 60 : i < 390 ? 120 : i < 540 ? 200 : 300);
    }
}

package org.glucoscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import tools.jackson.databind.JsonNode;

/** Imports, profiles and models growing amounts of simulated data with a 1 GB heap. See docs/performance.md. */
public final class Scale {
    private static final int PER_IMPORT = 500;
    private static final int SORTED = 10_000;
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("Pause.*\\d+M->(\\d+)M");

    private Scale() {}

    public static void main(String[] arguments) throws Exception {
        Files.createDirectories(Speed.FOLDER);
        Speed.print(
                "%8s %5s %10s %12s %15s %14s",
                "subjects", "days", "import (s)", "analysis (s)", "heap after GC", "bytes/reading");
        measure(1, 90);
        measure(1, 900);
        measure(1000, 14);
        measure(10_000, 14);
        measure(50_000, 14);
    }

    /** Each size has a new service and database, so its times include warming up. */
    private static void measure(int subjects, int days) throws IOException, SQLException {
        List<Map<String, byte[]>> imports =
                IntStream.iterate(0, first -> first < subjects, first -> first + PER_IMPORT)
                        .boxed()
                        .toList()
                        .parallelStream()
                        .map(first -> files(first, Math.min(subjects, first + PER_IMPORT), days))
                        .toList();
        TestDatabase database = TestDatabase.create();
        try (ServiceProcess service = ServiceProcess.on(database, Speed.FOLDER, "-Xmx1g", "-Xlog:gc")) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            double importing = seconds(
                    () -> imports.forEach(files -> follow(api, api.upload("cohorts/c/imports?timeZone=UTC", files))));
            double analysing = seconds(
                    subjects > 1
                            ? () -> follow(
                                    api,
                                    api.post(
                                            "cohorts/c/outcome-models",
                                            "{'outcome':'ogtt_2h','signals':['glucose','speed','acceleration']}"))
                            : () -> Stream.of("metrics", "baseline", "glucodensity", "homeostasis")
                                    .forEach(result ->
                                            api.get("subjects/p0/" + result).json()));
            int heap = HEAP_AFTER_COLLECTION
                    .matcher(service.log())
                    .results()
                    .mapToInt(pause -> Integer.parseInt(pause.group(1)))
                    .max()
                    .orElseThrow();
            if (subjects == SORTED) {
                sort(api);
            }
            Speed.print(
                    "%8d %5d %10.1f %12.1f %15d %14.1f",
                    subjects, days, importing, analysing, heap, storedBytes(database) / (288.0 * days * subjects));
        }
    }

    static Map<String, byte[]> files(int from, int to, int days) {
        StringBuilder readings = new StringBuilder("id,time,gl\n");
        StringBuilder variables = new StringBuilder("id,ogtt_2h\n");
        for (int number = from; number < to; number++) {
            SimulatedPerson person = SimulatedPerson.of(number, days);
            readings.append(Samples.rows("p" + number + ",", person.sensor(5, 4)));
            variables.append("p" + number + "," + person.variables().get("ogtt_2h") + "\n");
        }
        return Map.of("readings.csv.gz", Samples.gzip(readings), "variables.csv", Samples.bytes(variables));
    }

    /** The first sort computes every member's metrics, and later ones find them stored. */
    private static void sort(Client api) {
        double[] times = Vectors.of(
                4,
                turn -> seconds(() -> api.get("cohorts/c/metrics?sort=-ranges.below70&limit=50")
                        .json()));
        Speed.print(
                "Sorting the next row's table takes %.1f s, and then %.2f s.",
                times[0], Stats.median(Arrays.copyOfRange(times, 1, 4)));
    }

    private static void follow(Client api, Client.Reply started) {
        String path = "jobs/" + started.json().get("id").asString();
        JsonNode job = Samples.eventually(() -> {
            LockSupport.parkNanos(100_000_000);
            JsonNode now = api.get(path).json();
            System.err.printf(
                    "%s %3.0f %%\r",
                    now.get("kind").asString(), 100 * now.get("progress").asDouble());
            return Optional.of(now).filter(ended -> !ended.get("finished").isNull());
        });
        assertThat(job.get("status").asString()).as(job.toString()).isEqualTo("SUCCEEDED");
    }

    /** Every table with its indexes, but for the inputs of jobs, whose rows are gone and whose space is used again. */
    static long storedBytes(TestDatabase database) throws SQLException {
        try (Connection connection = database.connect()) {
            ResultSet size = connection
                    .createStatement()
                    .executeQuery(
                            "select sum(pg_total_relation_size(tablename::text)) from pg_tables where schemaname = 'public' and tablename <> 'job_input'");
            size.next();
            return size.getLong(1);
        }
    }

    private static double seconds(Runnable work) {
        return Speed.milliseconds(work) / 1000;
    }
}

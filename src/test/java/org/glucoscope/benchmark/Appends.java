package org.glucoscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.glucoscope.trace.Trace;
import tools.jackson.databind.node.ObjectNode;

/** Devices that send one reading at a time, in each of the three ways. See docs/performance.md. */
public final class Appends {
    private static final int DAY = 288;
    private static final int DEVICES = 16;

    /** Gives the request for some of a subject's readings. */
    private enum Way {
        JSON,
        NIGHTSCOUT,
        FHIR;

        void send(Client key, String subject, int from, int to) {
            IntStream steps = IntStream.range(from, to);
            Client.Reply reply = switch (this) {
                case JSON ->
                    key.post(
                            "subjects/" + subject + "/readings",
                            Map.of(
                                    "readings",
                                    steps.mapToObj(i -> Map.of("time", WORN.instant(i), "value", WORN.value(i)))
                                            .toList()));
                case NIGHTSCOUT ->
                    key.post(
                            "/nightscout/api/v1/entries",
                            steps.mapToObj(i -> Map.of(
                                            "type",
                                            "sgv",
                                            "device",
                                            "xDrip-DexcomG6",
                                            "date",
                                            1000 * WORN.time(i),
                                            "dateString",
                                            WORN.instant(i),
                                            "sgv",
                                            (int) WORN.value(i),
                                            "direction",
                                            "Flat",
                                            "noise",
                                            1,
                                            "rssi",
                                            100))
                                    .toList());
                case FHIR ->
                    key.post(
                            Bundles.SUBMIT,
                            Bundles.of(steps.mapToObj(i -> Bundles.reading(subject, WORN.time(i), WORN.value(i)))
                                    .toArray(ObjectNode[]::new)));
            };
            assertThat(reply.status()).isBetween(200, 201);
        }
    }

    private static final Trace WORN = Samples.simulated(1, 368);

    private Appends() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        TestDatabase database = TestDatabase.create();
        try (ServiceProcess service = ServiceProcess.on(database, Files.createDirectories(Speed.FOLDER), "-Xmx1g")) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            Speed.print(
                    "%-11s %13s %14s %9s %11s %9s %14s",
                    "way", "at a day (ms)", "at a year (ms)", "uploads", "per second", "devices", "bytes/reading");
            for (Way way : Way.values()) {
                manyDevices(api, way, "warm");
                double[] medians = shortAndLong(api, way);
                long before = compactedBytes(database);
                double perSecond = manyDevices(api, way, "timed");
                Speed.print(
                        "%-11s %13.2f %14.2f %9d %11.0f %9.0f %14.0f",
                        way,
                        medians[0],
                        medians[1],
                        api.get("subjects/" + way + "-year/uploads?limit=1000")
                                .json()
                                .get("items")
                                .size(),
                        perSecond,
                        300 * perSecond,
                        (compactedBytes(database) - before) / (double) (DEVICES * DAY));
            }
        }
    }

    /** Two subjects take turns for a day's appends. Their histories come in thirds of a day, which are gathered as single readings are. */
    private static double[] shortAndLong(Client api, Way way) {
        List<String> ids = List.of(way + "-day", way + "-year");
        List<Client> keys = ids.stream().map(id -> pair(api, id)).toList();
        int now = 365 * DAY;
        for (int from = 0; from < now; from += DAY / 3) {
            for (int who = from < now - DAY ? 1 : 0; who < 2; who++) {
                way.send(keys.get(who), ids.get(who), from, from + DAY / 3);
            }
        }
        double[][] times = new double[2][DAY];
        for (int step = 0; step < DAY; step++) {
            for (int who = 0; who < 2; who++) {
                long start = System.nanoTime();
                way.send(keys.get(who), ids.get(who), now + step, now + step + 1);
                times[who][step] = (System.nanoTime() - start) / 1e6;
            }
        }
        return new double[] {Stats.median(times[0]), Stats.median(times[1])};
    }

    /** Each device sends a day without pauses. Gives the appends a second. */
    private static double manyDevices(Client api, Way way, String name) {
        ExecutorService devices = Executors.newFixedThreadPool(DEVICES);
        List<Runnable> days = Lists.of(DEVICES, number -> {
            String id = way + "-" + name + number;
            Client key = pair(api, id);
            return () -> IntStream.range(number * DAY, (number + 1) * DAY)
                    .forEach(step -> way.send(key, id, step, step + 1));
        });
        long start = System.nanoTime();
        days.stream()
                .map(day -> CompletableFuture.runAsync(day, devices))
                .toList()
                .forEach(CompletableFuture::join);
        devices.shutdown();
        return DEVICES * DAY * 1e9 / (System.nanoTime() - start);
    }

    private static Client pair(Client api, String id) {
        api.put("subjects/" + id, "{'timeZone':'UTC'}").json();
        return new Client(
                api.port(),
                api.post("api-keys", Map.of("subject", id, "role", "WRITER"))
                        .json()
                        .get("key")
                        .asString());
    }

    /** Without the old versions of rows, whose space PostgreSQL uses again. */
    private static long compactedBytes(TestDatabase database) throws SQLException {
        try (Connection connection = database.connect()) {
            connection.createStatement().execute("vacuum full analyze");
        }
        return Scale.storedBytes(database);
    }
}

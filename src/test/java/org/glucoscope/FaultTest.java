package org.glucoscope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Faults that take minutes to inject. The Maven profile faults runs them. */
@Tag("slow")
class FaultTest {
    private static final String KEY = ServiceTest.OPERATOR_KEY;
    private static final int DAYS = 7;

    @TempDir
    Path folder;

    private final AtomicInteger next = new AtomicInteger();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<Integer> statuses = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void twentyKillsLoseNoAcknowledgedUploadAndLeaveNoneInPart() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            try (ServiceProcess service = embedded()) {
                CompletableFuture<Void> uploads = uploadUntil(service.client(KEY), () -> false);
                awaitMoreUploads(1 + random.nextInt(5));
                LockSupport.parkNanos(random.nextInt(100_000_000));
                service.kill();
                assertThatThrownBy(uploads::join).hasCauseInstanceOf(UncheckedIOException.class);
            }
        }
        try (ServiceProcess service = embedded()) {
            assertWholeOrAbsent(service.client(KEY));
        }
    }

    @Test
    void theServiceAnswers503WhilePostgresRestartsAndThenRecovers() throws IOException {
        try (ServiceProcess service = embedded()) {
            Client api = service.client(KEY);
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Void> uploads = uploadUntil(api, done::get);
            api.await(api.upload("cohorts/c/imports?idPrefix=c", Samples.cohort(40, DAYS)));
            Client.Reply job = api.post("cohorts/c/homeostasis-studies", "{}");
            awaitMoreUploads(2);
            ProcessHandle postmaster = ProcessHandle.of(
                            Long.parseLong(Files.readAllLines(folder.resolve("glucoscope-data/postgres/postmaster.pid"))
                                    .get(0)))
                    .orElseThrow();
            Stream.concat(Stream.of(postmaster), postmaster.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            awaitMoreUploads(50);
            done.set(true);
            uploads.join();
            assertThat(statuses).containsExactlyInAnyOrder(201, 503);
            assertThat(api.await(job).get("subjects")).hasSize(40);
            assertWholeOrAbsent(api);
        }
    }

    @Test
    void replicasShareAJobAndOneFinishesWhatTheOtherBegan() throws IOException {
        String study = "cohorts/c/homeostasis-studies";
        TestDatabase database = TestDatabase.create();
        try (ServiceProcess worker = ServiceProcess.on(database, folder);
                ServiceProcess helper = ServiceProcess.on(database, folder, "-Ddb-scheduler.polling-interval=5s")) {
            Client api = worker.client(KEY);
            Client other = helper.client(KEY);
            Client alone = new Client(
                    other.port(),
                    api.post("api-keys", "{'tenant':'alone','role':'ADMIN'}")
                            .json()
                            .get("key")
                            .asString());
            Map<String, String> files = Samples.cohort(200, 14);
            Stream.of(api, alone).forEach(client -> client.await(client.upload("cohorts/c/imports", files)));
            Map<Client, List<String>> afterImports = Map.of(api, sharedParts(api), other, sharedParts(other));
            Client.Reply job = api.post(study, "{}");
            // Whichever replica reports more shared parts is not the one that holds the job.
            Client survivor = Samples.eventually(() -> {
                assertThat(api.get("jobs/" + job.json().get("id").asString())
                                .json()
                                .get("finished")
                                .isNull())
                        .as("The job ended unshared")
                        .isTrue();
                return Stream.of(api, other)
                        .filter(replica -> !sharedParts(replica).equals(afterImports.get(replica)))
                        .findFirst();
            });
            (survivor == api ? helper : worker).kill();
            assertThat(survivor.get("jobs/" + job.json().get("id").asString())
                            .json()
                            .get("status")
                            .asString())
                    .isEqualTo("RUNNING");
            JsonNode resumed = survivor.await(job);
            Client undisturbed = new Client(survivor.port(), alone.key());
            JsonNode expected = undisturbed.await(undisturbed.post(study, "{}"));
            Stream.of(resumed, expected)
                    .forEach(result -> ((ObjectNode) result).remove(List.of("id", "path", "created")));
            assertThat(resumed).isEqualTo(expected);
        }
    }

    @Test
    void aFullTemporaryDiskGives503AndNobodyGetsAnothersRecord() throws Exception {
        try (ServiceProcess service = ServiceProcess.on(TestDatabase.create(), folder, ServiceProcess.QUICK_START)) {
            Client api = service.client(KEY);
            api.await(api.upload("cohorts/c/imports", Samples.cohort(30, DAYS)));
            byte[] file = Samples.bytes(Samples.csv(Samples.simulated(1, 200)));
            command("prlimit", "--pid", String.valueOf(service.pid()), "--fsize=200000:unlimited");
            for (int round = 0; round < 3; round++) {
                Stream.of(
                                api.get("backup"),
                                api.get("cohorts/c/export"),
                                api.send("analyses", file),
                                api.upload("analyses", Map.of("a.csv", file)))
                        .forEach(reply -> reply.problem(503, "STORAGE_UNAVAILABLE"));
                IntStream.rangeClosed(1, 30)
                        .parallel()
                        .forEach(i -> assertThat(api.get("subjects/p" + i)
                                        .json()
                                        .get("id")
                                        .asString())
                                .isEqualTo("p" + i));
            }
            api.failure(api.send("cohorts/d/imports", Samples.gzip(file)), "STORAGE_UNAVAILABLE");
            assertThat(service.log()).contains("File too large", "will run again");
            command("prlimit", "--pid", String.valueOf(service.pid()), "--fsize=unlimited");
            assertThat(api.get("backup").status()).isEqualTo(200);
        }
    }

    @Test
    void aReplicaThatFreezesWhileItStoresAnImportIsTakenOver() throws Exception {
        TestDatabase database = TestDatabase.create();
        try (ServiceProcess frozen = ServiceProcess.on(database, folder, ServiceProcess.QUICK_START);
                ServiceProcess other = ServiceProcess.on(database, folder, ServiceProcess.QUICK_START);
                Connection blocker = database.connect()) {
            Client first = frozen.client(KEY);
            Client second = other.client(KEY);
            first.put("subjects/p1", "{}").json();
            // The import stops at its last subject with the others in hand, and the second replica sleeps until the
            // first has the job.
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("insert into subject (tenant, id) values ('default', 'p9')");
            command("kill", "-STOP", String.valueOf(other.pid()));
            Client.Reply job;
            try {
                job = first.upload("cohorts/c/imports?merge=true", Samples.cohort(9, DAYS));
                Samples.eventually(() -> Optional.of(blocker).filter(FaultTest::holdsSomebodyUp));
                command("kill", "-STOP", String.valueOf(frozen.pid()));
            } finally {
                command("kill", "-CONT", String.valueOf(other.pid()));
            }
            try {
                long start = System.nanoTime();
                blocker.rollback();
                assertThat(second.await(job).get("subjects")).hasSize(9);
                Figures.report(
                        "faults",
                        "a frozen replica's import was finished by another after %.0f s",
                        (System.nanoTime() - start) / 1e9);
            } finally {
                command("kill", "-CONT", String.valueOf(frozen.pid()));
            }
            assertThat(first.await(job).get("subjects")).hasSize(9);
            assertThat(first.get("subjects/p1/uploads").json().get("items"))
                    .as("Readings and meals, once")
                    .hasSize(2);
        }
    }

    @Test
    void aServiceWhoseHeapRunsOutExits() throws IOException {
        try (ServiceProcess service =
                ServiceProcess.on(TestDatabase.create(), folder, "-Xmx128m", "-Dglucoscope.limits.json-size=500MB")) {
            Client api = service.client(KEY);
            assertThatThrownBy(() -> api.put("subjects/a", "{'variables':{'a':[" + "{},".repeat(8_000_000) + "{}]}}"))
                    .isInstanceOf(UncheckedIOException.class);
            assertThat(service.exitCode()).isEqualTo(3);
        }
    }

    private static boolean holdsSomebodyUp(Connection blocker) {
        try (ResultSet waiters = blocker.createStatement().executeQuery("select from pg_locks where not granted")) {
            return waiters.next();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void command(String... words) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(words).start().waitFor()).isZero();
    }

    private ServiceProcess embedded() throws IOException {
        return new ServiceProcess(folder, Map.of("GLUCOSCOPE_ADMIN_KEY", KEY), ServiceProcess.QUICK_START);
    }

    /** Four clients give new subjects one file each. */
    private CompletableFuture<Void> uploadUntil(Client api, BooleanSupplier done) {
        String file = Samples.csv(Samples.simulated(1, DAYS));
        return CompletableFuture.allOf(IntStream.range(0, 4)
                .mapToObj(client -> CompletableFuture.runAsync(
                        () -> {
                            while (!done.getAsBoolean()) {
                                String subject = "subjects/s" + next.incrementAndGet();
                                int status = api.put(subject, "{}").status();
                                if (status < 300) {
                                    status =
                                            api.send(subject + "/uploads", file).status();
                                }
                                statuses.add(status);
                                if (status == 201) {
                                    acknowledged.add(subject);
                                }
                            }
                        },
                        threads))
                .toArray(CompletableFuture[]::new));
    }

    private void awaitMoreUploads(int count) {
        int wanted = acknowledged.size() + count;
        Samples.eventually(() -> Optional.of(acknowledged.size()).filter(size -> size >= wanted));
    }

    private void assertWholeOrAbsent(Client api) {
        for (int number = 1; number <= next.get(); number++) {
            String subject = "subjects/s" + number;
            Client.Reply found = api.get(subject);
            int uploads = found.status() == 404
                    ? 0
                    : api.get(subject + "/uploads").json().get("items").size();
            assertThat(uploads).as(subject).isBetween(acknowledged.contains(subject) ? 1 : 0, 1);
            assertThat(
                            found.status() == 404
                                    ? 0
                                    : found.json().at("/sensors/0/readings").asInt(0))
                    .as(subject)
                    .isEqualTo(288 * DAYS * uploads);
        }
        Figures.report("faults", "%d of %d uploads acknowledged, all whole", acknowledged.size(), next.get());
    }

    private static List<String> sharedParts(Client replica) {
        return replica.get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith("glucoscope_jobs_parts_shared"))
                .toList();
    }
}

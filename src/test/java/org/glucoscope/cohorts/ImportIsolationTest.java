package org.glucoscope.cohorts;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class ImportIsolationTest extends ServiceTest {
    private static final int DEVICES = 20;

    @Autowired
    DataSource dataSource;

    @Test
    void devicesWriteWhileAnImportOfTheirSubjectsIsUnderWayAndNothingIsLost() throws SQLException {
        StringBuilder table = new StringBuilder("id,time,gl\n" + Samples.rows("z,", Samples.trace(5, 3, i -> 100)));
        for (int device = 0; device <= DEVICES; device++) {
            subject("d" + device, Samples.trace(5, 90, 91));
            table.insert("id,time,gl\n".length(), Samples.rows("d" + device + ",", Samples.trace(5, 4, i -> 100 + i)));
        }
        Client.Reply job;
        try (Connection blocker = holdUp("insert into subject (tenant, id) values ('" + tenant + "', 'z')")) {
            job = api.send("cohorts/c/imports?merge=true", table.toString());
            awaitWaiters(1);
            IntStream.range(0, DEVICES)
                    .parallel()
                    .forEach(device -> assertThat(
                                    append(api, "d" + device, 15, 150).status())
                            .isEqualTo(201));
            assertThat(values("d0")).containsExactly(90, 91, 150);
            assertThat(values("d" + DEVICES)).containsExactly(90, 91);
            api.get("cohorts/c").problem(404, "NOT_FOUND");
            blocker.rollback();
        }
        assertThat(api.await(job).get("subjects")).hasSize(DEVICES + 2);
        assertThat(values("d0"))
                .as("What was held stands, also if it came meanwhile")
                .containsExactly(90, 91, 102, 150);
        assertThat(values("d" + DEVICES)).containsExactly(90, 91, 102, 103);
        JsonNode uploads = api.get("subjects/d0/uploads").json().get("items");
        assertThat(Samples.each(uploads, "added")).containsExactly("2", "1", "1");
        api.delete("subjects/d0/uploads/" + uploads.at("/0/id").asString());
        assertThat(values("d0"))
                .as("The order of the uploads is that of the merges")
                .containsExactly(100, 101, 102, 150);
    }

    @Test
    void aClientWhoSendsTheSameFileMeanwhileNeitherWaitsNorGetsItTwice() throws SQLException {
        api.put("subjects/a", "{}").json();
        String file = Samples.csv(Samples.trace(5, 100, 101));
        Client.Reply job;
        try (Connection blocker = holdUp("insert into subject (tenant, id) values ('" + tenant + "', 'z')")) {
            job = api.upload("cohorts/c/imports?merge=true", Map.of("a.csv", file, "z.csv", file));
            awaitWaiters(1);
            assertThat(api.send("subjects/a/uploads", file).status()).isEqualTo(201);
            blocker.rollback();
        }
        api.await(job);
        assertThat(api.get("subjects/a/uploads").json().get("items")).hasSize(1);
        api.await(api.upload("cohorts/c/imports", Map.of("a.csv", file + Samples.rows("", Samples.trace(5, 100)))));
        assertThat(api.send("subjects/a/uploads", file + Samples.rows("", Samples.trace(5, 100)))
                        .status())
                .as("A drafted upload is known afterwards")
                .isEqualTo(200);
    }

    @Test
    void aFaultInTheLastSubjectLeavesThoseWhoExistAsTheyWere() {
        subject("a", Samples.trace(5, 90, 91));
        api.put("cohorts/c", "{'subjects':['a']}").json();
        subject("z", Samples.trace(5, 90, 91));
        Trace more = Samples.trace(5, 4, i -> 100);
        api.failure(
                api.upload(
                        "cohorts/c/imports",
                        Map.of(
                                "r.csv",
                                "id,time,gl\n" + Samples.rows("a,", more) + Samples.rows("b,", more)
                                        + Samples.rows("z,", more),
                                "v.csv",
                                "id,age\na,40\n")),
                "SUBJECT_EXISTS");
        assertThat(values("a")).containsExactly(90, 91);
        assertThat(api.get("subjects/a").json().get("variables")).isEmpty();
        assertThat(api.get("subjects/a/uploads").json().get("items")).hasSize(1);
        api.get("subjects/b").problem(404, "NOT_FOUND");
    }

    @Test
    void twoFilesForOneStoredSubjectAreMergedWithEachOther() {
        subject("a", Samples.trace(5, 90));
        api.await(api.upload(
                "cohorts/c/imports?merge=true",
                Map.of(
                        "1.csv", "id,time,gl\n" + Samples.rows("a,", Samples.trace(5, 100, 101)),
                        "2.csv", "id,time,gl\n" + Samples.rows("a,", Samples.trace(5, 110, 111, 112)))));
        assertThat(values("a")).containsExactly(90, 101, 112);
    }

    @Test
    void writersWhoWaitForALockHoldUpNeitherReadersNorAnotherTenant() throws SQLException {
        subject("a", Samples.simulated(1, 1));
        Client other = keyFor("other-" + tenant, "WRITER");
        other.put("subjects/o", "{}").json();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<CompletableFuture<Client.Reply>> waiters;
        try (Connection blocker = holdUp("select from subject where tenant = '" + tenant + "' for no key update")) {
            waiters = IntStream.range(0, 24)
                    .mapToObj(i -> CompletableFuture.supplyAsync(
                            () -> switch (i % 3) {
                                case 0 -> append(api, "a", 2000 + 5 * i, 100);
                                case 1 -> api.send("subjects/a/uploads", Samples.csv(Samples.trace(5, 100, 100 + i)));
                                default ->
                                    api.post(
                                            Bundles.SUBMIT,
                                            Bundles.of(Bundles.reading("a", Samples.START - 300L * i, 100)));
                            },
                            threads))
                    .toList();
            awaitWaiters(8);
            assertThat(append(other, "o", 0, 100).status()).isEqualTo(201);
            other.get("subjects/o/metrics").json();
            api.get("subjects/a/metrics").json();
            assertThat(waiters).noneMatch(CompletableFuture::isDone);
            blocker.rollback();
        }
        waiters.forEach(waiter -> waiter.join().json());
        threads.shutdown();
    }

    private static Client.Reply append(Client client, String subject, int minute, double mgDl) {
        return client.post(
                "subjects/" + subject + "/readings",
                Map.of(
                        "readings",
                        List.of(Map.of(
                                "time",
                                Instant.ofEpochSecond(Samples.START + 60L * minute)
                                        .toString(),
                                "value",
                                mgDl))));
    }

    private double[] values(String subject) {
        return api.get("subjects/" + subject + "/readings")
                .json()
                .get("items")
                .valueStream()
                .mapToDouble(item -> item.get("value").asDouble())
                .toArray();
    }

    /** Under another name than the service's, so that it is not ended as stalled. */
    private Connection holdUp(String statement) throws SQLException {
        Connection connection = dataSource.getConnection();
        connection.setAutoCommit(false);
        connection.createStatement().execute("set local application_name = 'test'; " + statement);
        return connection;
    }

    private void awaitWaiters(int count) {
        Samples.eventually(() -> jdbc.sql("select 1 from pg_locks where not granted having count(*) >= ?")
                .param(count)
                .query(Integer.class)
                .optional());
    }
}

package org.glucoscope.cohorts;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.glucoscope.platform.Ids;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** The service takes a running job that it does not hold for another replica's, and helps. */
class SharedImportTest extends ServiceTest {
    @Test
    void theWorkerTakesWhatAHelperReadUnlessTheZoneHasChanged(@Autowired Scheduler scheduler) {
        UUID job = Ids.next();
        jdbc.sql(
                        "insert into job (id, tenant, kind, submitter, request, request_digest) values (?, ?, 'import', 'operator', ?::json, '')")
                .params(job, tenant, "{\"cohort\":\"c\",\"idPrefix\":\"\",\"merge\":true,\"options\":{}}")
                .update();
        putFiles(job, 100);
        jdbc.sql("update job set status = 'RUNNING' where id = ?").param(job).update();
        Samples.eventually(() -> Optional.of(parts(job)).filter(count -> count == 2));
        // Whatever the worker reads itself now has other values.
        putFiles(job, 200);
        api.put("subjects/p2", "{'timeZone':'Asia/Tokyo'}").json();
        scheduler.scheduleIfNotExists(new TaskInstance<Void>("job", job.toString()), Instant.now());
        Samples.eventually(() -> Optional.of(api.get("jobs/" + job).json())
                .filter(ended -> !ended.get("finished").isNull()));

        assertThat(IntStream.range(0, 3)
                        .mapToObj(i ->
                                api.get("subjects/p" + i + "/readings").json().at("/items/0"))
                        .map(first -> first.get("time").asString() + " "
                                + first.get("value").asInt()))
                .containsExactly("2025-03-03T09:00:00Z 200", "2025-03-03T09:00:00Z 101", "2025-03-03T00:00:00Z 202");
        assertThat(api.get("subjects/p1/uploads/"
                                + api.get("subjects/p1/uploads")
                                        .json()
                                        .at("/items/0/id")
                                        .asString() + "/original")
                        .text())
                .isEqualTo(file(101));
        assertThat(parts(job)).isZero();
    }

    private void putFiles(UUID job, int value) {
        IntStream.range(0, 3)
                .forEach(i -> jdbc.sql(
                                "insert into job_input values (?, ?, ?, 0, ?, ?) on conflict (job, file, block) do update set bytes = excluded.bytes")
                        .params(tenant, job, i, "p" + i + ".csv", Samples.gzip(file(value + i)))
                        .update());
    }

    private static String file(int value) {
        return "time,glucose (mg/dL)\n2025-03-03 09:00:00,%d\n2025-03-03 09:05:00,%1$d\n".formatted(value);
    }

    private int parts(UUID job) {
        return jdbc.sql("select count(*) from job_part where job = ?")
                .param(job)
                .query(Integer.class)
                .single();
    }
}

package org.glucoscope.metrics;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Subject;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The numbers by which a cohort's members are sorted, kept among their results as packed doubles. Their digest is the question with a stamp
 * of all that can change the subject's metrics, so that the stale ones are found without loading any readings.
 */
@Repository
class SortKeyRepository {
    private static final String METHOD = "sort-keys";
    private static final int KEPT = 4;

    /** A member. {@code place} is null if their keys are missing or stale. */
    record Entry(String id, String digest, MemberOrder.@Nullable Place place) {}

    private final JdbcClient jdbc;

    SortKeyRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Entry> entries(Cohort cohort, String question, int key) {
        return jdbc.sql("""
                select s.id, wanted, (select substring(body for 8) || substring(body from :at for 8) from result
                                      where subject = s.key and method = :method and digest = wanted)
                from cohort_member m join subject s on s.key = m.subject,
                     md5(concat_ws(' ', :question::text, revision, time_zone, zone_history, exclusions)) as wanted
                where m.tenant = :tenant and m.cohort = :cohort""")
                .params(Map.of(
                        "at",
                        Double.BYTES * key + 1,
                        "method",
                        METHOD,
                        "question",
                        question,
                        "tenant",
                        cohort.tenant().name(),
                        "cohort",
                        cohort.key()))
                .query((row, number) -> {
                    byte[] two = row.getBytes(3);
                    return new Entry(
                            row.getString(1),
                            row.getString(2),
                            two == null
                                    ? null
                                    : new MemberOrder.Place(
                                            row.getString(1),
                                            ByteBuffer.wrap(two).getDouble(Double.BYTES),
                                            (int) ByteBuffer.wrap(two).getDouble()));
                })
                .list();
    }

    /** It stores nothing for a subject who has been, or is being, erased. The three lists run in step. */
    void store(Tenant tenant, List<Subject> subjects, List<String> digests, List<double[]> keys) {
        long[] owners = subjects.stream().mapToLong(Subject::key).toArray();
        jdbc.sql("""
                with surplus as (
                    delete from result where ctid in (
                        select old.ctid from unnest(:owners::bigint[]) as owner, lateral (
                            select ctid from result where tenant = :tenant and subject = owner and method = :method
                            order by created desc offset :kept for update skip locked) old))
                insert into result (tenant, subject, method, digest, body)
                select tenant, key, :method, digest, body
                from unnest(:owners::bigint[], :digests::text[], :bodies::bytea[]) as given (owner, digest, body)
                join subject on key = owner and tenant = :tenant order by key for key share of subject skip locked
                on conflict do nothing""")
                .params(Map.of(
                        "tenant",
                        tenant.name(),
                        "method",
                        METHOD,
                        "kept",
                        KEPT - 1,
                        "owners",
                        owners,
                        "digests",
                        digests.toArray(String[]::new),
                        "bodies",
                        keys.stream().map(SortKeyRepository::packed).toArray(byte[][]::new)))
                .update();
    }

    private static byte[] packed(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
        bytes.asDoubleBuffer().put(numbers);
        return bytes.array();
    }
}

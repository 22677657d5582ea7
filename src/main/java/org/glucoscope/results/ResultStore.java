package org.glucoscope.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.StoredForm;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.subjects.Subject;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps a subject's results under a digest of their provenance, so that new data or a corrected method can never serve a stale one. */
@Repository
public class ResultStore {
    private static final int KEPT_PER_METHOD = 8;

    /** A result can be computed again, so one of an older shape is not upgraded but no longer found. */
    private static final Map<Class<?>, List<String>> SHAPES = new ConcurrentHashMap<>();

    private final JdbcClient jdbc;

    ResultStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The stored result, or else a new one, which is stored if there is a subject to store it for. */
    public <T> T remember(@Nullable Subject subject, Provenance provenance, Class<T> type, Supplier<T> compute) {
        if (subject == null) {
            return compute.get();
        }
        List<Object> owner = List.of(subject.tenant().name(), subject.key(), provenance.method());
        String digest = Digest.of(provenance.digest() + SHAPES.computeIfAbsent(type, StoredForm::shapeOf));
        Optional<byte[]> stored = jdbc.sql(
                        "select body from result where tenant = ? and subject = ? and method = ? and digest = ?")
                .params(owner)
                .param(digest)
                .query((row, number) -> row.getBytes(1))
                .optional();
        if (stored.isPresent()) {
            return StoredJson.unpack(stored.get(), type);
        }
        T result = compute.get();
        // Selecting from the subject makes this store nothing if the subject has been, or is being, erased.
        jdbc.sql("""
                with surplus as (
                    delete from result where (subject, method, digest) in (
                        select subject, method, digest from result where tenant = :tenant and subject = :subject and method = :method
                        order by created desc offset :kept))
                insert into result (tenant, subject, method, digest, body)
                select tenant, key, :method, :digest, :body from subject where tenant = :tenant and key = :subject for key share skip locked
                        on conflict do nothing""")
                .params(Map.of(
                        "tenant",
                        subject.tenant().name(),
                        "subject",
                        subject.key(),
                        "method",
                        provenance.method(),
                        "digest",
                        digest,
                        "body",
                        StoredJson.pack(result),
                        "kept",
                        KEPT_PER_METHOD - 1))
                .update();
        return result;
    }

    /** Drops results that may hold something of data that is being deleted. */
    public void forget(Subject subject) {
        jdbc.sql("delete from result where tenant = ? and subject = ?")
                .params(subject.tenant().name(), subject.key())
                .update();
    }
}

package org.glucoscope.subjects;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.audit.AuditTrail;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The rows of subjects. */
@Repository
public class SubjectRepository {
    @SuppressWarnings("unchecked")
    public static final RowMapper<Subject> SUBJECT = (row, number) -> new Subject(
            new Tenant(row.getString("tenant")),
            row.getLong("key"),
            row.getString("id"),
            row.getString("time_zone") == null ? null : ZoneId.of(row.getString("time_zone")),
            List.of(StoredJson.read(row.getString("zone_history"), Zones.ZoneChange[].class)),
            Variables.of(StoredJson.read(row.getString("variables"), Map.class)),
            List.of(StoredJson.read(row.getString("exclusions"), Exclusion[].class)),
            Columns.instant(row, "created"));

    private final JdbcClient jdbc;
    private final AuditTrail audit;

    SubjectRepository(JdbcClient jdbc, AuditTrail audit) {
        this.audit = audit;
        this.jdbc = jdbc;
    }

    public Optional<Subject> find(Tenant tenant, String id) {
        return select(tenant, id, "");
    }

    /** The id of the subject with a key. */
    public Optional<String> idOf(Tenant tenant, long key) {
        return jdbc.sql("select id from subject where tenant = ? and key = ?")
                .params(tenant.name(), key)
                .query((row, number) -> row.getString(1))
                .optional();
    }

    /** As {@link #find}, and the subject cannot be erased until the transaction ends. */
    public Optional<Subject> hold(Tenant tenant, String id) {
        return select(tenant, id, " for key share");
    }

    /** The same, and nothing can be added to the subject until the transaction ends. */
    Optional<Subject> seize(Tenant tenant, String id) {
        return select(tenant, id, " for update");
    }

    public Subject get(Tenant tenant, String id) {
        Subject subject = find(tenant, id).orElseThrow(() -> Refusal.notFound("subject"));
        audit.read(tenant, List.of(id));
        return subject;
    }

    /** The new subject, or nothing if the id is taken. */
    public Optional<Subject> create(Tenant tenant, String id, @Nullable ZoneId zone) {
        Optional<Subject> created = jdbc.sql(
                        "insert into subject (tenant, id, time_zone) values (?, ?, ?) on conflict do nothing returning *")
                .params(tenant.name(), Check.id("A subject's id", id))
                .param(zone == null ? null : zone.getId())
                .query(SUBJECT)
                .optional();
        created.ifPresent(subject -> audit.changed(tenant, id));
        return created;
    }

    /** The subject as it is now, in order to change them. Other writers, erasure among them, wait until the transaction ends. */
    public Subject lock(Subject subject) {
        audit.changed(subject.tenant(), subject.id());
        return jdbc.sql("update subject set revision = revision + 1 where tenant = ? and key = ? returning *")
                .params(subject.tenant().name(), subject.key())
                .query(SUBJECT)
                .optional()
                .orElseThrow(() -> Refusal.notFound("subject"));
    }

    /** It rises whenever the subject is locked for a change. */
    public long revision(Subject subject) {
        return jdbc.sql("select revision from subject where tenant = ? and key = ?")
                .params(subject.tenant().name(), subject.key())
                .query(Long.class)
                .single();
    }

    /** Locks many at once. Gives each as they are now, with their revision before this. */
    public Map<Subject, Long> lock(Tenant tenant, Collection<Subject> subjects) {
        audit.changed(tenant, subjects.stream().map(Subject::id).toList());
        Map<Subject, Long> revisions = new LinkedHashMap<>();
        jdbc.sql("""
                        update subject set revision = revision + 1 where key in (
                            select key from subject where tenant = ? and key = any (?) order by key for no key update)
                        returning *""")
                .param(tenant.name())
                .param(subjects.stream().mapToLong(Subject::key).toArray())
                .query((RowCallbackHandler) row -> revisions.put(SUBJECT.mapRow(row, 0), row.getLong("revision") - 1));
        return revisions;
    }

    /** Sets whichever of the two is not null. */
    public Subject update(Subject subject, @Nullable ZoneId zone, @Nullable Variables variables) {
        return set(
                subject,
                "time_zone = coalesce(?, time_zone), variables = coalesce(?::jsonb, variables)",
                zone == null ? null : zone.getId(),
                variables == null ? null : StoredJson.write(variables.values()));
    }

    Subject setZoneHistory(Subject subject, List<Zones.ZoneChange> history) {
        return set(subject, "zone_history = ?::jsonb", StoredJson.write(history));
    }

    /** The subject must be locked, since the list was made from the one before. */
    Subject setExclusions(Subject subject, List<Exclusion> exclusions) {
        return set(subject, "exclusions = ?::jsonb", StoredJson.write(exclusions));
    }

    Page<Subject> list(Tenant tenant, @Nullable String only, Paging paging) {
        Page<Subject> page = paging.page(
                jdbc.sql(
                                "select * from subject where tenant = ? and id = coalesce(?, id) and id > ? order by id limit ?")
                        .param(tenant.name())
                        .param(only)
                        .params(paging.after(id -> id, ""), paging.rowsToFetch())
                        .query(SUBJECT)
                        .list(),
                Subject::id);
        audit.read(tenant, page.items().stream().map(Subject::id).toList());
        return page;
    }

    void delete(Subject subject) {
        jdbc.sql("delete from subject where tenant = ? and key = ?")
                .params(subject.tenant().name(), subject.key())
                .update();
        audit.erased(subject.tenant(), subject.id());
    }

    private Optional<Subject> select(Tenant tenant, String id, String lock) {
        return jdbc.sql("select * from subject where tenant = ? and id = ?" + lock)
                .params(tenant.name(), id)
                .query(SUBJECT)
                .optional();
    }

    private Subject set(Subject subject, String assignments, @Nullable String... values) {
        audit.changed(subject.tenant(), subject.id());
        return jdbc.sql("update subject set " + assignments + " where tenant = ? and key = ? returning *")
                .params(Arrays.<@Nullable String>asList(values))
                .params(subject.tenant().name(), subject.key())
                .query(SUBJECT)
                .optional()
                .orElseThrow(() -> Refusal.notFound("subject"));
    }
}

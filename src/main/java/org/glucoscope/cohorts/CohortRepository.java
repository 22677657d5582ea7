package org.glucoscope.cohorts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.audit.AuditTrail;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Cohorts and their members. */
@Repository
public class CohortRepository {
    private static final RowMapper<Cohort> COHORT = (row, number) -> new Cohort(
            new Tenant(row.getString("tenant")),
            row.getLong("key"),
            row.getString("id"),
            row.getString("description"),
            Columns.instant(row, "created"));
    private static final String MEMBERS =
            "from cohort_member m join subject s on s.key = m.subject where m.tenant = ? and m.cohort = ?";

    private final JdbcClient jdbc;
    private final AuditTrail audit;

    CohortRepository(JdbcClient jdbc, AuditTrail audit) {
        this.audit = audit;
        this.jdbc = jdbc;
    }

    public Optional<Cohort> find(Tenant tenant, String id) {
        return jdbc.sql("select * from cohort where tenant = ? and id = ?")
                .params(tenant.name(), id)
                .query(COHORT)
                .optional();
    }

    public Cohort get(Tenant tenant, String id) {
        return find(tenant, id).orElseThrow(() -> Refusal.notFound("cohort"));
    }

    /** Creates the cohort if need be, and locks it until the transaction ends. A null description keeps the one there is. */
    public Cohort save(Tenant tenant, String id, @Nullable String description) {
        return jdbc.sql("""
                insert into cohort (tenant, id, description) values (?, ?, ?)
                on conflict (tenant, id) do update set description = coalesce(excluded.description, cohort.description) returning *""")
                .params(tenant.name(), Check.id("A cohort's id", id))
                .param(description)
                .query(COHORT)
                .single();
    }

    /** Saves a cohort and, unless {@code subjectIds} is null, makes exactly those subjects its members. */
    @Transactional
    public Cohort save(Tenant tenant, String id, @Nullable String description, @Nullable List<String> subjectIds) {
        Cohort cohort = save(tenant, id, description);
        if (subjectIds != null) {
            jdbc.sql("delete from cohort_member where tenant = ? and cohort = ?")
                    .params(tenant.name(), cohort.key())
                    .update();
            int found = jdbc.sql(
                            "insert into cohort_member select tenant, ?, key from subject where tenant = ? and id = any (?) for key share")
                    .params(cohort.key(), tenant.name())
                    .param(subjectIds.toArray(String[]::new))
                    .update();
            if (found < subjectIds.size()) {
                Set<String> known = Set.copyOf(memberIds(cohort));
                int first = IntStream.range(0, subjectIds.size())
                        .filter(i -> !known.contains(subjectIds.get(i)))
                        .findFirst()
                        .orElseThrow();
                throw new Refusal(
                        ProblemCode.NOT_FOUND,
                        (subjectIds.size() - found) + " of the subjects do not exist. The first is subjects[" + first
                                + "].");
            }
        }
        return cohort;
    }

    /** Whether the subject was not a member before. */
    public boolean add(Cohort cohort, Subject subject) {
        return jdbc.sql("insert into cohort_member values (?, ?, ?) on conflict do nothing")
                        .params(cohort.tenant().name(), cohort.key(), subject.key())
                        .update()
                > 0;
    }

    /** The members, by id. */
    public List<Subject> members(Cohort cohort) {
        return read(
                cohort,
                jdbc.sql("select s.* " + MEMBERS + " order by s.id")
                        .params(cohort.tenant().name(), cohort.key()));
    }

    /** Those with some ids, in the order of those. Only they count as read. */
    public List<Subject> members(Cohort cohort, List<String> ids) {
        return read(
                cohort,
                jdbc.sql("""
        select s.* from unnest(?::text[]) with ordinality as given (id, place)
        join subject s on s.tenant = ? and s.id = given.id collate "C" join cohort_member m on m.subject = s.key and m.cohort = ? order by place""")
                        .param(ids.toArray(String[]::new))
                        .params(cohort.tenant().name(), cohort.key()));
    }

    /** By id. */
    public Page<Subject> members(Cohort cohort, Paging paging) {
        Page<String> ids = paging.page(
                jdbc.sql("select s.id " + MEMBERS + " and s.id > ? order by s.id limit ?")
                        .params(cohort.tenant().name(), cohort.key(), paging.after(id -> id, ""), paging.rowsToFetch())
                        .query((row, number) -> row.getString(1))
                        .list(),
                id -> id);
        return new Page<>(members(cohort, ids.items()), ids.next());
    }

    private List<Subject> read(Cohort cohort, JdbcClient.StatementSpec query) {
        List<Subject> members = query.query(SubjectRepository.SUBJECT).list();
        audit.read(cohort.tenant(), members.stream().map(Subject::id).toList());
        return members;
    }

    /** The ids of the cohorts that a subject is in. */
    public List<String> idsWith(Subject subject) {
        return jdbc.sql(
                        "select id from cohort c join cohort_member on cohort = key where c.tenant = ? and subject = ? order by id")
                .params(subject.tenant().name(), subject.key())
                .query((row, number) -> row.getString(1))
                .list();
    }

    public List<String> memberIds(Cohort cohort) {
        return jdbc.sql("select s.id " + MEMBERS + " order by s.id")
                .params(cohort.tenant().name(), cohort.key())
                .query((row, number) -> row.getString(1))
                .list();
    }

    Page<Cohort> list(Tenant tenant, Paging paging) {
        return paging.page(
                jdbc.sql("select * from cohort where tenant = ? and id > ? order by id limit ?")
                        .params(tenant.name(), paging.after(id -> id, ""), paging.rowsToFetch())
                        .query(COHORT)
                        .list(),
                Cohort::id);
    }

    @Transactional
    void delete(Cohort cohort) {
        // Its studies first, as an erasure locks them, or the two could deadlock.
        jdbc.sql("select from study where tenant = ? and cohort_key = ? order by id for no key update")
                .params(cohort.tenant().name(), cohort.key())
                .query()
                .listOfRows();
        jdbc.sql("delete from cohort where tenant = ? and key = ?")
                .params(cohort.tenant().name(), cohort.key())
                .update();
    }
}

package org.glucoscope.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The rows of studies, as JSON. */
@Repository
public class StudyRepository {
    /** A study without its model and its subjects. */
    record Stored(Tenant tenant, StudyHead head, String kind, int format, String summary) {}

    /** One subject's part in a study. */
    record Share(Subject subject, String rows, @Nullable String leftOut) {}

    /** The same without the subject's variables, which can be large. */
    record NamedShare(String subject, String rows, @Nullable String leftOut) {}

    private static final String HEAD =
            "select id, kind, cohort, created, subjects - (select count(*) from study_subject where study = study.id and left_out is null) as erased";
    private static final String OF_STUDY =
            " from study_subject s join subject on key = s.subject where s.tenant = ? and study = ?";
    private static final RowMapper<StudyHead> HEAD_ROW = (row, number) -> new StudyHead(
            row.getObject("id", UUID.class),
            path(row.getString("kind"), row.getObject("id", UUID.class)),
            row.getString("cohort"),
            Columns.instant(row, "created"),
            row.getInt("erased"));

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    StudyRepository(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    static String path(String kind, UUID id) {
        return "/api/v1/" + kind + "/" + id;
    }

    /** Subjects who have been erased get no rows. */
    void insert(
            Cohort cohort,
            UUID id,
            StudyKind<?, ?, ?> kind,
            String summary,
            byte @Nullable [] model,
            List<Share> shares) {
        String tenant = cohort.tenant().name();
        jdbc.sql("""
                        insert into study (id, tenant, cohort, cohort_key, kind, format, subjects, summary, model)
                        values (?, ?, ?, (select key from cohort where key = ? for key share), ?, ?, ?, ?::json, ?)""")
                .params(
                        id,
                        tenant,
                        cohort.id(),
                        cohort.key(),
                        kind.path(),
                        kind.format(),
                        shares.stream().filter(share -> share.leftOut() == null).count(),
                        summary)
                .param(model)
                .update();
        batches.batchUpdate(
                """
                insert into study_subject (tenant, study, subject, rows, left_out)
                select tenant, ?, key, ?::json, ? from subject where tenant = ? and key = ? for key share""",
                shares.stream()
                        .map(share -> new @Nullable Object[] {
                            id,
                            share.rows(),
                            share.leftOut(),
                            tenant,
                            share.subject().key()
                        })
                        .toList());
    }

    Optional<Stored> find(Tenant tenant, UUID id) {
        return jdbc.sql(HEAD + ", format, summary from study where tenant = ? and id = ?")
                .params(tenant.name(), id)
                .query((row, number) -> new Stored(
                        tenant,
                        HEAD_ROW.mapRow(row, number),
                        row.getString("kind"),
                        row.getInt("format"),
                        row.getString("summary")))
                .optional();
    }

    Stored get(Tenant tenant, UUID id) {
        return find(tenant, id).orElseThrow(() -> Refusal.notFound("study"));
    }

    /** The study as it is once other revisions have ended. Later ones wait until the transaction ends. */
    Optional<Stored> lock(Tenant tenant, UUID id) {
        jdbc.sql("update study set awaits_revision = false where tenant = ? and id = ?")
                .params(tenant.name(), id)
                .update();
        return find(tenant, id);
    }

    Optional<byte[]> model(Stored study) {
        return of(study, "select model from study where tenant = ? and id = ? and model is not null")
                .query((row, number) -> row.getBytes(1))
                .optional();
    }

    /** By the subjects' ids. */
    List<NamedShare> shares(Stored study) {
        return shares(study, new Paging(null, null)).items();
    }

    Page<NamedShare> shares(Stored study, Paging paging) {
        int size = paging.limit() == null ? Integer.MAX_VALUE : paging.rowsToFetch() - 1;
        return Paging.page(
                of(study, "select id, rows, left_out" + OF_STUDY + " and id > ? order by id limit ?")
                        .params(paging.after(id -> id, ""), size + 1L)
                        .query((row, number) -> new NamedShare(row.getString(1), row.getString(2), row.getString(3)))
                        .list(),
                size,
                NamedShare::subject);
    }

    /** The subjects that it used and still has. */
    List<Subject> members(Stored study) {
        return of(study, "select subject.*" + OF_STUDY + " and left_out is null order by id")
                .query(SubjectRepository.SUBJECT)
                .list();
    }

    /** A null model leaves the stored one. */
    void replace(Stored study, int format, String summary, byte @Nullable [] model) {
        jdbc.sql(
                        "update study set format = ?, summary = ?::json, model = coalesce(?, model) where tenant = ? and id = ?")
                .params(format, summary)
                .param(model)
                .params(study.tenant().name(), study.head().id())
                .update();
    }

    void replaceRows(Stored study, String subjectId, String rows) {
        jdbc.sql(
                        "update study_subject s set rows = ?::json from subject where key = s.subject and subject.tenant = ? and id = ? and study = ?")
                .params(rows, study.tenant().name(), subjectId, study.head().id())
                .update();
    }

    /** The studies that used a subject, by id. */
    List<UUID> thatUsed(Subject subject) {
        return jdbc.sql(
                        "select study from study_subject where tenant = ? and subject = ? and left_out is null order by study")
                .params(subject.tenant().name(), subject.key())
                .query((row, number) -> row.getObject(1, UUID.class))
                .list();
    }

    void deleteRows(Subject subject) {
        jdbc.sql("delete from study_subject where tenant = ? and subject = ?")
                .params(subject.tenant().name(), subject.key())
                .update();
    }

    /** Of every tenant. */
    List<Map.Entry<Tenant, UUID>> awaitingRevision() {
        return jdbc.sql("select tenant, id from study where awaits_revision")
                .query((row, number) -> Map.entry(new Tenant(row.getString(1)), row.getObject(2, UUID.class)))
                .list();
    }

    /** What every study of a cohort found about the whole, as a JSON array. */
    public String jsonAbout(Cohort cohort) {
        return jdbc.sql(
                        "select coalesce(json_agg(s order by id), '[]') from (select id, kind, format, created, summary from study where tenant = ? and cohort_key = ?) s")
                .params(cohort.tenant().name(), cohort.key())
                .query(String.class)
                .single();
    }

    /** What every study found about one subject, as a JSON array. */
    public String jsonAbout(Subject subject) {
        return jdbc.sql("""
                        select coalesce(json_agg(s order by id), '[]') from (
                            select id, kind, cohort, format, rows, left_out as "leftOut" from study_subject r join study on id = r.study
                            where r.tenant = ? and subject = ?) s""")
                .params(subject.tenant().name(), subject.key())
                .query(String.class)
                .single();
    }

    Page<StudyHead> list(Tenant tenant, @Nullable String cohort, Paging paging) {
        return paging.page(
                jdbc.sql(HEAD + """
                                 from study where tenant = :tenant and id > :after and (:cohort::text is null or cohort = :cohort
                                    and cohort_key is not distinct from (select key from cohort where tenant = :tenant and id = :cohort))
                                order by id limit :rows""")
                        .params(Map.of(
                                "tenant", tenant.name(), "after", paging.afterId(), "rows", paging.rowsToFetch()))
                        .param("cohort", cohort)
                        .query(HEAD_ROW)
                        .list(),
                StudyHead::id);
    }

    @Transactional
    boolean delete(Tenant tenant, UUID id) {
        return jdbc.sql("delete from study where tenant = ? and id = ?")
                        .params(tenant.name(), id)
                        .update()
                > 0;
    }

    private JdbcClient.StatementSpec of(Stored study, String sql) {
        return jdbc.sql(sql).params(study.tenant().name(), study.head().id());
    }
}

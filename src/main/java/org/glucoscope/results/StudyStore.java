package org.glucoscope.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.audit.AuditTrail;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Stores what jobs make of cohorts. */
@Repository
public class StudyStore {
    /** A study to store. {@code model} is what later predictions need, if anything. */
    public record Draft<S, R>(
            StudyKind<S, R> kind,
            String cohort,
            S summary,
            @Nullable Object model,
            Map<Subject, List<R>> rows,
            Map<Subject, String> leftOut) {}

    private static final String HEAD =
            "id, kind, cohort, created, subjects - (select count(*) from study_subject where study = study.id and left_out is null) as erased";
    private static final RowMapper<StudyHead> HEAD_ROW = (row, number) -> new StudyHead(
            row.getObject("id", UUID.class),
            path(row.getString("kind"), row.getObject("id", UUID.class)),
            row.getString("cohort"),
            Columns.instant(row, "created"),
            row.getInt("erased"));

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final AuditTrail audit;

    StudyStore(JdbcClient jdbc, JdbcTemplate batches, AuditTrail audit) {
        this.audit = audit;
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Stores a study as its job's result. Subjects erased while the job ran get no rows. */
    public <S, R> void commit(JobContext job, Draft<S, R> study) {
        String tenant = job.tenant().name();
        List<@Nullable Object[]> rows = new ArrayList<>();
        Stream.concat(study.rows().keySet().stream(), study.leftOut().keySet().stream())
                .distinct()
                .forEach(subject -> rows.add(new @Nullable Object[] {
                    job.id(),
                    StoredJson.write(study.rows().getOrDefault(subject, List.of())),
                    study.leftOut().get(subject),
                    tenant,
                    subject.key()
                }));
        long used = study.rows().keySet().stream()
                .filter(subject -> !study.leftOut().containsKey(subject))
                .count();
        job.commit(() -> {
            jdbc.sql(
                            "insert into study (id, tenant, cohort, kind, format, subjects, summary, model) values (?, ?, ?, ?, ?, ?, ?::json, ?)")
                    .params(
                            job.id(),
                            tenant,
                            study.cohort(),
                            study.kind().path(),
                            study.kind().format(),
                            used,
                            StoredJson.write(study.summary()))
                    .param(study.model() == null ? null : StoredJson.pack(study.model()))
                    .update();
            batches.batchUpdate("""
                    insert into study_subject (tenant, study, subject, rows, left_out)
                    select tenant, ?, key, ?::json, ? from subject where tenant = ? and key = ? for key share""", rows);
            return path(study.kind().path(), job.id());
        });
    }

    public <S, R> Study<S, R> get(Tenant tenant, StudyKind<S, R> kind, UUID id) {
        Study<S, R> study = jdbc.sql("select " + HEAD + ", summary from study where tenant = ? and kind = ? and id = ?")
                .params(tenant.name(), kind.path(), id)
                .query((row, number) -> new Study<S, R>(
                        HEAD_ROW.mapRow(row, number),
                        StoredJson.read(row.getString("summary"), kind.summary()),
                        new ArrayList<>(),
                        new ArrayList<>()))
                .optional()
                .orElseThrow(() -> Refusal.notFound("study"));
        List<String> named = new ArrayList<>();
        jdbc.sql(
                        "select id, rows, left_out from study_subject s join subject on key = s.subject where s.tenant = ? and study = ? order by id")
                .params(tenant.name(), id)
                .query((RowCallbackHandler) row -> {
                    named.add(row.getString("id"));
                    Collections.addAll(study.subjects(), StoredJson.read(row.getString("rows"), kind.rows()));
                    if (row.getString("left_out") != null) {
                        study.leftOut().add(new LeftOut(row.getString("id"), row.getString("left_out")));
                    }
                });
        audit.read(tenant, named);
        return study;
    }

    /** What every study of a cohort found about the whole, as a JSON array. */
    public String jsonAbout(Tenant tenant, String cohort) {
        return jdbc.sql(
                        "select coalesce(json_agg(s order by id), '[]') from (select id, kind, format, created, summary from study where tenant = ? and cohort = ?) s")
                .params(tenant.name(), cohort)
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

    public <M> M model(Tenant tenant, StudyKind<?, ?> kind, UUID id, Class<M> type) {
        return StoredJson.unpack(
                jdbc.sql("select model from study where tenant = ? and kind = ? and id = ?")
                        .params(tenant.name(), kind.path(), id)
                        .query((row, number) -> row.getBytes(1))
                        .optional()
                        .orElseThrow(() -> Refusal.notFound("study")),
                type);
    }

    /** Warns that a prediction is no test of a model, if the subject helped to train it. */
    public List<Warning> trainingWarnings(UUID study, Subject subject) {
        boolean trained = jdbc.sql(
                        "select exists (select from study_subject where tenant = ? and study = ? and subject = ? and left_out is null)")
                .params(subject.tenant().name(), study, subject.key())
                .query(Boolean.class)
                .single();
        return trained
                ? List.of(new Warning(
                        "TRAINING_SUBJECT",
                        "The model was trained on this subject, so it fits them better than it would a new one."))
                : List.of();
    }

    Page<StudyHead> list(Tenant tenant, @Nullable String cohort, Paging paging) {
        return paging.page(
                jdbc.sql(
                                "select " + HEAD
                                        + " from study where tenant = ? and cohort = coalesce(?, cohort) and id > ? order by id limit ?")
                        .param(tenant.name())
                        .param(cohort)
                        .params(paging.afterId(), paging.rowsToFetch())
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

    private static String path(String kind, UUID id) {
        return "/api/v1/" + kind + "/" + id;
    }
}

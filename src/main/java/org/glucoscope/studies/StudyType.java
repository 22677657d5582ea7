package org.glucoscope.studies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * All that is particular to one kind of study. Each is a bean, and this package does the rest for all of them alike.
 *
 * @param <Q> Its request.
 * @param <S> Its summary.
 * @param <R> Its rows.
 * @param <M> Its model.
 */
public abstract class StudyType<Q extends StudyType.Request, S extends Record, R, M> {
    /** What a study was asked to do. */
    public interface Request {
        String cohort();
    }

    /**
     * What a study found.
     *
     * @param inputDigest Of the data that it ran on.
     */
    public record Computed<S, R, M>(
            S summary,
            @Nullable M model,
            Map<Subject, List<R>> rows,
            Map<Subject, String> leftOut,
            List<Warning> warnings,
            String inputDigest) {}

    /**
     * What stays of a study after an erasure.
     *
     * @param model Null if the stored one stays as it is.
     */
    public record Kept<S, M>(S summary, @Nullable M model) {
        public static <S, M> Optional<Kept<S, M>> of(S summary) {
            return Optional.of(new Kept<>(summary, null));
        }
    }

    private final StudyKind<S, R, M> kind;
    private final JobKind<Q> job;
    private final int version;

    /** The job's name is also that of the method, and {@code version} is the method's. */
    protected StudyType(StudyKind<S, R, M> kind, JobKind<Q> job, int version) {
        this.kind = kind;
        this.job = job;
        this.version = version;
    }

    public StudyKind<S, R, M> kind() {
        return kind;
    }

    public JobKind<Q> job() {
        return job;
    }

    int version() {
        return version;
    }

    protected abstract Computed<S, R, M> compute(List<Subject> members, Q request, Progress progress);

    /** Drops whatever would tell of fewer than three people, one of them erased. Nothing, if that is the whole study. */
    protected abstract Optional<Kept<S, M>> afterErasure(S summary, Supplier<M> model, Remaining<R> remaining);

    /** For its report. It may be a study of an earlier release, and erasures may have taken any of its groups or rows. */
    protected abstract StudyText describe(Study<S, R> study);

    /** The parameters for its provenance. */
    protected Object parameters(Q request) {
        return request;
    }

    /** Work on one member that stores its own result, and that other replicas may do ahead of {@link #compute}. */
    protected Optional<Function<Subject, ?>> sharedWork(Q request) {
        return Optional.empty();
    }
}

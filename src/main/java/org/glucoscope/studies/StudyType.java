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
import tools.jackson.databind.node.ObjectNode;

/**
 * All that is particular to one kind of study. Each is a bean, and this package does the rest for all of them alike.
 *
 * @param <Q> Its request.
 * @param <S> Its summary.
 * @param <R> Its rows.
 * @param <M> Its model.
 */
public interface StudyType<Q extends StudyType.Request, S extends Record, R, M> {
    /** What a study was asked to do. */
    interface Request {
        String cohort();
    }

    /** The records that a study is stored as. */
    enum Part {
        SUMMARY,
        ROW,
        MODEL
    }

    /**
     * What a study found.
     *
     * @param inputDigest Of the data that it ran on.
     */
    record Computed<S, R, M>(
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
    record Kept<S, M>(S summary, @Nullable M model) {
        public static <S, M> Optional<Kept<S, M>> of(S summary) {
            return Optional.of(new Kept<>(summary, null));
        }
    }

    StudyKind<S, R, M> kind();

    /** Its name is also that of the method. */
    JobKind<Q> job();

    /** The method's version. */
    int version();

    Computed<S, R, M> compute(List<Subject> members, Q request, Progress progress);

    /** Drops whatever would tell of fewer than three people, one of them erased. Nothing, if that is the whole study. */
    Optional<Kept<S, M>> afterErasure(S summary, Supplier<M> model, Remaining<R> remaining);

    /** Changes a stored record into that of the next format. A kind with a format above 1 has to say how. */
    default void upgrade(int storedFormat, Part part, ObjectNode json) {
        throw new IllegalStateException(kind().path() + " cannot upgrade format " + storedFormat);
    }

    /** The parameters for its provenance. */
    default Object parameters(Q request) {
        return request;
    }

    /** Work on one member that stores its own result, and that other replicas may do ahead of {@link #compute}. */
    default Optional<Function<Subject, ?>> sharedWork(Q request) {
        return Optional.empty();
    }
}

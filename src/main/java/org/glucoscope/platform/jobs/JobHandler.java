package org.glucoscope.platform.jobs;

import java.util.List;
import org.glucoscope.platform.Tenant;

/** Does one kind of job. It may be run again after a crash, so it stores nothing except through {@link JobContext#commit}. */
public interface JobHandler<R> {
    JobKind<R> kind();

    void run(JobContext job, R request);

    /** Pieces of the work that store their own results, which other replicas may do ahead of {@link #run}, in any order. */
    default List<Runnable> parts(Tenant tenant, R request) {
        return List.of();
    }

    /** Whether the audit trail counts the subjects that the job looks up as read. */
    default boolean readsSubjects() {
        return true;
    }
}

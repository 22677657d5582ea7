package org.glucoscope.platform.jobs;

/** Does one kind of job. It may be run again after a crash, so it stores nothing except through {@link JobContext#commit}. */
public interface JobHandler<R> {
    JobKind<R> kind();

    void run(JobContext job, R request);

    /** Shares out the pieces of the work that other replicas may do ahead of {@link #run}, in any order. */
    default void assist(Assistance assistance, R request) {}

    /** Whether the audit trail counts the subjects that the job looks up as read. */
    default boolean readsSubjects() {
        return true;
    }
}

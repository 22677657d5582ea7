package org.glucoscope.platform.jobs;

/** Does one kind of job. It may be run again after a crash, so it stores nothing except through {@link JobContext#commit}. */
public interface JobHandler<R> {
    JobKind<R> kind();

    void run(JobContext job, R request);
}

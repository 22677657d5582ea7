package org.glucoscope.cohorts;

import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Jobs;
import org.glucoscope.platform.jobs.Submitter;
import org.springframework.stereotype.Service;

/** Starts jobs on cohorts. */
@Service
public class CohortJobs {
    private final CohortRepository cohorts;
    private final Jobs jobs;

    CohortJobs(CohortRepository cohorts, Jobs jobs) {
        this.cohorts = cohorts;
        this.jobs = jobs;
    }

    /** Answers 404 at once for a cohort that the tenant does not have. */
    public <R> Job start(Submitter submitter, String cohortId, JobKind<R> kind, R request) {
        cohorts.get(submitter.tenant(), cohortId);
        return jobs.submit(submitter, kind, request);
    }
}

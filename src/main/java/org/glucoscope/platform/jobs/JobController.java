package org.glucoscope.platform.jobs;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Long work: imports, models and studies. */
@Tag(name = "Jobs")
@RestController
@RequestMapping("/api/v1/jobs")
record JobController(Jobs jobs) {
    /** List jobs, newest first. */
    @GetMapping
    @Needs(READER)
    Page<Job> listJobs(Tenant tenant, @ParameterObject Paging paging) {
        return jobs.list(tenant, paging);
    }

    /** Poll a job. */
    @GetMapping("/{jobId}")
    @Needs(READER)
    Job getJob(Tenant tenant, @PathVariable UUID jobId) {
        return jobs.get(tenant, jobId);
    }

    /** Cancel a job. It stores nothing. A job that has already succeeded or failed gives 409. */
    @DeleteMapping("/{jobId}")
    @Needs(WRITER)
    Job cancelJob(Tenant tenant, @PathVariable UUID jobId) {
        return jobs.cancel(tenant, jobId);
    }
}

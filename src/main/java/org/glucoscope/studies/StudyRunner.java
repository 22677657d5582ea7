package org.glucoscope.studies;

import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.jobs.Assistance;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobHandlers;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.results.Provenance;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes a job of each kind of study: it loads the members, builds the provenance, and commits. */
@Configuration(proxyBeanMethods = false)
class StudyRunner {
    private static final int MEMBERS_AT_A_TIME = 16;

    private final CohortRepository cohorts;
    private final CohortWork work;
    private final StudyRepository studies;
    private final StudyErasure erasure;

    StudyRunner(CohortRepository cohorts, CohortWork work, StudyRepository studies, StudyErasure erasure) {
        this.cohorts = cohorts;
        this.work = work;
        this.studies = studies;
        this.erasure = erasure;
    }

    @Bean
    JobHandlers studyJobs(List<StudyType<?, ?, ?, ?>> types) {
        return new JobHandlers(types.stream().<JobHandler<?>>map(this::handler).toList());
    }

    private <Q extends StudyType.Request> JobHandler<Q> handler(StudyType<Q, ?, ?, ?> type) {
        return new JobHandler<>() {
            @Override
            public JobKind<Q> kind() {
                return type.job();
            }

            @Override
            public void run(JobContext job, Q request) {
                StudyRunner.this.run(type, job, request);
            }

            @Override
            public void assist(Assistance assistance, Q request) {
                type.sharedWork(request)
                        .ifPresent(each -> assistance.share(
                                work.parts(assistance.tenant(), request.cohort(), each), MEMBERS_AT_A_TIME));
            }
        };
    }

    private <Q extends StudyType.Request, S extends Record, R, M> void run(
            StudyType<Q, S, R, M> type, JobContext job, Q request) {
        Cohort cohort = cohorts.get(job.tenant(), request.cohort());
        StudyType.Computed<S, R, M> found = type.compute(cohorts.members(cohort), request, job);
        String summary = StudyForms.write(
                found.summary(),
                new StudyForms.Notes(
                        found.warnings(),
                        Provenance.of(
                                type.job().name(), type.version(), type.parameters(request), found.inputDigest())));
        byte[] model = found.model() == null ? null : StoredJson.pack(found.model());
        List<StudyRepository.Share> shares = Stream.concat(
                        found.rows().keySet().stream(), found.leftOut().keySet().stream())
                .distinct()
                .map(subject -> new StudyRepository.Share(
                        subject,
                        StoredJson.write(found.rows().getOrDefault(subject, List.of())),
                        found.leftOut().get(subject)))
                .toList();
        job.commit(() -> {
            studies.insert(cohort, job.id(), type.kind(), summary, model, shares);
            // For those who were erased while it ran.
            erasure.revise(job.tenant(), job.id(), null);
            return StudyRepository.path(type.kind().path(), job.id());
        });
    }
}

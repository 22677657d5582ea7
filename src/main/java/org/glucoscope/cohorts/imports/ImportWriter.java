package org.glucoscope.cohorts.imports;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobInputs;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.SubjectService;
import org.glucoscope.subjects.Variables;
import org.glucoscope.uploads.Drafts;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.uploads.UploadService;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.springframework.stereotype.Service;

/**
 * Stores a prepared import inside the job's transaction. New subjects are nobody else's concern until it commits. Those who exist may
 * be receiving readings, so their uploads are {@link Drafts}.
 */
@Service
class ImportWriter {
    private final CohortRepository cohorts;
    private final SubjectRepository subjects;
    private final SubjectService service;
    private final UploadService uploads;

    private final JobInputs jobInputs;

    ImportWriter(
            CohortRepository cohorts,
            SubjectRepository subjects,
            SubjectService service,
            UploadService uploads,
            JobInputs jobInputs) {
        this.cohorts = cohorts;
        this.subjects = subjects;
        this.service = service;
        this.uploads = uploads;

        this.jobInputs = jobInputs;
    }

    /** Returns the cohort's path. */
    String write(JobContext job, ImportJob.Request request, PreparedImport prepared, DoubleConsumer progress) {
        Cohort cohort = cohorts.save(job.tenant(), request.cohort(), null);
        if (cohort.description() == null && prepared.description() != null) {
            cohorts.save(job.tenant(), cohort.id(), prepared.description());
        }
        Run run = new Run(job, request, cohort);

        int done = 0;
        for (PreparedImport.Member member : prepared.members()) {
            run.add(member);
            progress.accept((double) ++done / prepared.members().size());
        }
        run.publish();
        run.summarise();
        return Cohort.path(request.cohort());
    }

    private final class Run {
        private final JobContext job;
        private final ImportJob.Request request;
        private final Cohort cohort;
        private final Drafts drafts;
        private final Map<Subject, PreparedImport.Member> drafted = new HashMap<>();
        private final Map<WarningCode, Integer> uploadsWarned = new TreeMap<>();
        private boolean anyUploads;
        private int variablesOnly;

        Run(JobContext job, ImportJob.Request request, Cohort cohort) {
            this.job = job;
            this.request = request;
            this.cohort = cohort;
            drafts = uploads.drafts(job.tenant());
        }

        void add(PreparedImport.Member member) {
            Optional<Subject> existing = subjects.hold(job.tenant(), member.id());
            if (jobInputs.wasErased(job, member.id())) {
                job.warn(new Warning(
                        WarningCode.ERASED_MEANWHILE,
                        "Subjects who were erased after the import was asked for are left out."));
                return;
            }
            Optional<Subject> created = existing.isPresent()
                    ? Optional.empty()
                    : subjects.create(
                            job.tenant(), member.id(), request.options().zone());
            if (existing.isEmpty() && created.isEmpty()) {
                // Somebody else has just created them.
                add(member);
                return;
            }
            Subject subject = created.or(() -> existing).orElseThrow();
            if (cohorts.add(cohort, subject) && created.isEmpty() && !request.merge()) {
                throw new Refusal(
                                ProblemCode.SUBJECT_EXISTS,
                                "A subject id in the files already exists outside this cohort. Set idPrefix if they are"
                                        + " different people, or merge=true if they are the same.")
                        .in(member.place());
            }
            anyUploads |= member.hasUploads();
            variablesOnly += member.hasVariables() && !member.hasUploads() ? 1 : 0;
            if (created.isPresent()) {
                describe(subject, member);
                member.forEachUpload(
                        upload -> tally(uploads.store(subject, upload).report()));
            } else {
                drafted.put(subject, member);
                drafts.add(subject, member.reach(), member::forEachUpload, this::tally);
            }
        }

        void publish() {
            drafts.publish(subject -> describe(subject, requireNonNull(drafted.get(subject))));
        }

        private void describe(Subject subject, PreparedImport.Member member) {
            ZoneId zone = subject.zone() == null ? member.zone() : null;
            Variables variables = member.over(subject.variables());
            Subject described = zone != null || !variables.equals(subject.variables())
                    ? subjects.update(subject, zone, variables)
                    : subject;
            if (subject.zoneHistory().isEmpty() && !member.zoneHistory().isEmpty()) {
                service.setZoneHistory(described, member.zoneHistory());
            }
            member.exclusions().forEach(exclusion -> service.exclude(described, exclusion));
        }

        private void tally(UploadReport report) {
            report.warnings().forEach(warning -> uploadsWarned.merge(warning.code(), 1, Integer::sum));
        }

        void summarise() {
            uploadsWarned.forEach((code, count) ->
                    job.warn(new Warning(code, count + " uploads have this warning. Their reports give the details.")));
            if (anyUploads && variablesOnly > 0) {
                job.warn(
                        new Warning(
                                WarningCode.VARIABLES_WITHOUT_READINGS,
                                variablesOnly
                                        + " subjects have variables but no readings in these files. Check that the ids match."));
            }
        }
    }
}

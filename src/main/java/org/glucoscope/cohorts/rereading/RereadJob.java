package org.glucoscope.cohorts.rereading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Spool;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.uploads.Drafts;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.PreparedUpload;
import org.glucoscope.uploads.Rereader;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.uploads.UploadRepository;
import org.glucoscope.uploads.UploadService;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.springframework.stereotype.Service;

/** Reads every file first, holding nothing, and then changes all the uploads in one transaction. */
@Service
class RereadJob implements JobHandler<RereadJob.Request> {
    record Request(String cohort, FileOptions options) {}

    static final JobKind<Request> JOB = new JobKind<>("rereading", Request.class);

    private final CohortWork cohorts;
    private final SubjectRepository subjects;
    private final UploadRepository uploads;
    private final UploadService service;
    private final Rereader rereader;
    private final Intake intake;

    RereadJob(
            CohortWork cohorts,
            SubjectRepository subjects,
            UploadRepository uploads,
            UploadService service,
            Rereader rereader,
            Intake intake) {
        this.cohorts = cohorts;
        this.subjects = subjects;
        this.uploads = uploads;
        this.service = service;
        this.rereader = rereader;
        this.intake = intake;
    }

    @Override
    public JobKind<Request> kind() {
        return JOB;
    }

    @Override
    public boolean readsSubjects() {
        return false;
    }

    @Override
    public void run(JobContext job, Request request) {
        List<Subject> members = cohorts.members(job.tenant(), request.cohort());
        try (Scratch scratch = intake.scratch();
                Spool spool = new Spool(scratch)) {
            Map<Subject, Map<UUID, Supplier<PreparedUpload>>> reads = new LinkedHashMap<>();
            for (Subject member : members) {
                reads.put(member, read(member, request.options(), spool));
                job.accept(0.7 * reads.size() / members.size());
            }
            job.commit(() -> {
                store(job, reads, request.options());
                return Cohort.path(request.cohort()) + "/rereadings";
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A job's problem outlives an erasure, so a refusal names the upload and not the subject. */
    private Map<UUID, Supplier<PreparedUpload>> read(Subject member, FileOptions options, Spool spool) {
        Map<UUID, Supplier<PreparedUpload>> reads = new LinkedHashMap<>();
        for (UploadRepository.StoredUpload upload : uploads.files(member)) {
            UUID id = requireNonNull(upload.report().id());
            try {
                long start = rereader.read(member, upload, options, read -> spool.append(read.toBlocks()));
                reads.put(id, () -> PreparedUpload.ofBlocks(spool.read(start)));
            } catch (Refusal refusal) {
                // One that has been deleted meanwhile is no fault.
                if (refusal.code() != ProblemCode.NOT_FOUND) {
                    throw refusal.in("Upload " + id);
                }
            }
        }
        return reads;
    }

    private void store(JobContext job, Map<Subject, Map<UUID, Supplier<PreparedUpload>>> reads, FileOptions options) {
        Drafts drafts = service.drafts(job.tenant());
        int all = 0;
        int changed = 0;
        int done = 0;
        for (Map.Entry<Subject, Map<UUID, Supplier<PreparedUpload>>> member : reads.entrySet()) {
            Subject subject = member.getKey();
            if (!member.getValue().isEmpty()
                    && subjects.hold(job.tenant(), subject.id())
                            .filter(subject::equals)
                            .isPresent()) {
                for (UploadReport report : rereader.draft(subject, member.getValue(), drafts)) {
                    all++;
                    changed += requireNonNull(report.rereading()).changed() ? 1 : 0;
                }
            }
            job.accept(0.7 + 0.3 * ++done / reads.size());
        }
        drafts.publish(subject -> service.adoptZone(subject, options.zone()));
        if (changed > 0) {
            job.warn(new Warning(
                    WarningCode.UPLOADS_CHANGED,
                    changed + " of " + all
                            + " uploads have changed. Studies that were made before still rest on the old readings."));
        }
    }
}

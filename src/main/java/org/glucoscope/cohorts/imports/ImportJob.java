package org.glucoscope.cohorts.imports;

import java.util.List;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.jobs.Assistance;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobInputs;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Jobs;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.refusals.Check;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.Intake;
import org.springframework.stereotype.Service;

/** Imports files into a cohort. All of them are read before anything is stored, which is one transaction. */
@Service
public class ImportJob implements JobHandler<ImportJob.Request> {
    public record Request(String cohort, String idPrefix, boolean merge, FileOptions options) {
        Request checked() {
            Check.id("A cohort's id", cohort);
            Check.id("idPrefix", idPrefix + "1");
            options.checked();
            return this;
        }
    }

    private static final JobKind<Request> JOB = new JobKind<>("import", Request.class);

    private final Jobs jobs;
    private final JobInputs inputs;
    private final Intake intake;
    private final ImportFiles reader;
    private final ImportWriter writer;
    private final Limits limits;

    ImportJob(Jobs jobs, JobInputs inputs, Intake intake, ImportFiles reader, ImportWriter writer, Limits limits) {
        this.jobs = jobs;
        this.inputs = inputs;
        this.intake = intake;
        this.reader = reader;
        this.writer = writer;
        this.limits = limits;
    }

    public Job submit(Submitter submitter, Request request, IncomingFiles files) {
        Request checked = request.checked();
        try (Scratch scratch = intake.scratch()) {
            List<IncomingFiles.Part> atRest = files.parts().stream()
                    .map(part -> new IncomingFiles.Part(
                            part.name(), intake.receive(part, scratch, limits.importSize())::open))
                    .toList();
            return jobs.submit(submitter, JOB, checked, atRest);
        }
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
        reader.read(
                new ImportRun(
                        job.tenant(),
                        job::warn,
                        job,
                        Runnable::run,
                        source -> inputs.part(job.tenant(), job.id(), source)),
                request,
                inputs.files(job.tenant(), job.id()),
                prepared -> {
                    job.commit(() -> writer.write(job, request, prepared, job.stage(0.7, 1)));
                    return prepared;
                });
    }

    @Override
    public void assist(Assistance assistance, Request request) {
        reader.readAhead(
                assistance,
                request,
                inputs.files(assistance.tenant(), assistance.job()),
                (source, blocks) -> inputs.keepPart(assistance.tenant(), assistance.job(), source, blocks));
    }
}

package org.glucoscope.cohorts;

import java.util.List;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobInputs;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Jobs;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.trace.Check;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.Intake;
import org.springframework.stereotype.Service;

/** Imports files into a cohort, in one transaction. */
@Service
class ImportJob implements JobHandler<ImportJob.Request> {
    record Request(String cohort, String idPrefix, boolean merge, FileOptions options) {}

    private static final JobKind<Request> KIND = new JobKind<>("import", Request.class);

    private final Jobs jobs;
    private final JobInputs inputs;
    private final Intake intake;
    private final ImportWriter writer;
    private final Workload workload;
    private final Limits limits;
    private final ExportReader exports;

    ImportJob(
            Jobs jobs,
            JobInputs inputs,
            Intake intake,
            ImportWriter writer,
            Workload workload,
            Limits limits,
            ExportReader exports) {
        this.exports = exports;
        this.jobs = jobs;
        this.inputs = inputs;
        this.intake = intake;
        this.writer = writer;
        this.workload = workload;
        this.limits = limits;
    }

    Job submit(Submitter submitter, Request request, IncomingFiles files) {
        Check.id("A cohort's id", request.cohort());
        Check.id("idPrefix", request.idPrefix() + "1");
        request.options().zone();
        request.options().readOptions();
        try (Scratch scratch = intake.scratch()) {
            List<IncomingFiles.Part> atRest = files.parts().stream()
                    .map(part -> new IncomingFiles.Part(
                            part.name(), intake.receive(part, scratch, limits.importSize())::open))
                    .toList();
            return jobs.submit(submitter, KIND, request, atRest);
        }
    }

    @Override
    public JobKind<Request> kind() {
        return KIND;
    }

    @Override
    public boolean readsSubjects() {
        return false;
    }

    @Override
    public void run(JobContext job, Request request) {
        try (Scratch scratch = intake.scratch()) {
            Unpacker unpacker = new Unpacker(
                    scratch, limits.fileSize().toBytes(), limits.importSize().toBytes(), limits.zipEntries());
            ImportPlan plan = new ImportPlan(request.options().readOptions(), job::warn);
            List<IncomingFiles.Part> files = inputs.files(job);
            for (int i = 0; i < files.size(); i++) {
                Content content = intake.receive(files.get(i), scratch, limits.importSize());
                if (exports.recognises(content)) {
                    plan.addExport(content);
                } else {
                    plan.add(i + 1, files.get(i).name(), content, unpacker);
                }
                job.progress(0.1 * (i + 1) / files.size());
            }
            try (Turns.Turn unused = workload.reserveForJob(job.tenant(), Intake.heapToRead(plan.largestBytes()))) {
                job.commit(() -> writer.write(job, request, plan));
            }
        }
    }
}

package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.glucoscope.formats.VariableTable;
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
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Check;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.Intake;
import org.springframework.stereotype.Service;

/** Imports files into a cohort. All of them are read before anything is stored, which is one transaction. */
@Service
public class ImportJob implements JobHandler<ImportJob.Request> {
    public record Request(String cohort, String idPrefix, boolean merge, FileOptions options) {}

    private static final JobKind<Request> KIND = new JobKind<>("import", Request.class);

    private final Jobs jobs;
    private final JobInputs inputs;
    private final Intake intake;
    private final ImportWriter writer;
    private final Workload workload;
    private final Limits limits;
    private final ExportReader exports;
    private final SubjectRepository subjects;

    ImportJob(
            Jobs jobs,
            JobInputs inputs,
            Intake intake,
            ImportWriter writer,
            Workload workload,
            Limits limits,
            ExportReader exports,
            SubjectRepository subjects) {
        this.subjects = subjects;
        this.exports = exports;
        this.jobs = jobs;
        this.inputs = inputs;
        this.intake = intake;
        this.writer = writer;
        this.workload = workload;
        this.limits = limits;
    }

    public Job submit(Submitter submitter, Request request, IncomingFiles files) {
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
        try (Scratch scratch = intake.scratch();
                PreparedImport prepared = new PreparedImport(scratch, request.idPrefix())) {
            read(job, request, plan(job, request, scratch), prepared);
            job.commit(() -> writer.write(job, request, prepared, job.stage(0.7, 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ImportPlan plan(JobContext job, Request request, Scratch scratch) {
        Unpacker unpacker = intake.unpacker(scratch, limits.importSize());
        ImportPlan plan = new ImportPlan(request.options().readOptions(), job::warn);
        List<IncomingFiles.Part> files = inputs.files(job);
        for (int i = 0; i < files.size(); i++) {
            Content content = intake.receive(files.get(i), scratch, limits.importSize());
            if (exports.recognises(content)) {
                plan.addExport(i + 1, content);
            } else {
                try (Turns.Turn unused = workload.reserve(job.tenant(), Unpacker.heapToUnpack(content))) {
                    plan.add(i + 1, files.get(i).name(), content, unpacker);
                }
            }
            job.accept(0.1 * (i + 1) / files.size());
        }
        return plan;
    }

    private void read(JobContext job, Request request, ImportPlan plan, PreparedImport prepared) throws IOException {
        plan.exports().forEach((place, export) -> exports.read(export, place, prepared, job));
        ImportReader reader = new ImportReader(
                request, prepared, id -> subjects.find(job.tenant(), id).map(Subject::zones), limits.readingsPerFile());
        double total = Math.max(
                1, plan.sources().stream().mapToLong(ImportPlan.Source::bytes).sum());
        double done = 0;
        for (ImportPlan.Source source : plan.sources()) {
            try (Scratch scratch = intake.scratch();
                    Turns.Turn unused = workload.reserve(job.tenant(), Intake.heapToRead(source.bytes()))) {
                reader.read(
                        source,
                        scratch,
                        job.stage(0.1 + 0.6 * done / total, 0.1 + 0.6 * (done + (double) source.bytes()) / total));
                done += (double) source.bytes();
            }
        }
        for (ImportPlan.Source source : plan.variables()) {
            try (Turns.Turn unused = workload.reserve(job.tenant(), Intake.heapToRead(source.bytes()))) {
                for (VariableTable table : plan.read(source)) {
                    table.warnings().forEach(job::warn);
                    reader.read(table, source.place());
                }
            }
            job.accept(0.7);
        }
        reader.warnings().forEach(job::warn);
    }
}

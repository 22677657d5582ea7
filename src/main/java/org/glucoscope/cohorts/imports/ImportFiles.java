package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.uploads.Intake;
import org.springframework.stereotype.Service;

/** Reads all the files of an import, and stores nothing. */
@Service
class ImportFiles {
    private final Intake intake;
    private final Workload workload;
    private final Limits limits;
    private final ExportReader exports;
    private final SubjectRepository subjects;

    ImportFiles(Intake intake, Workload workload, Limits limits, ExportReader exports, SubjectRepository subjects) {
        this.intake = intake;
        this.workload = workload;
        this.limits = limits;
        this.exports = exports;
        this.subjects = subjects;
    }

    /** What {@code then} gets lasts only for that call. */
    <T> T read(
            ImportRun run,
            ImportJob.Request request,
            List<IncomingFiles.Part> files,
            Function<PreparedImport, T> then) {
        try (Scratch scratch = intake.scratch();
                PreparedImport prepared = new PreparedImport(scratch, request.idPrefix())) {
            read(run, request, plan(run, request, files, scratch), prepared);
            return then.apply(prepared);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ImportPlan plan(ImportRun run, ImportJob.Request request, List<IncomingFiles.Part> files, Scratch scratch) {
        Unpacker unpacker = intake.unpacker(scratch, limits.importSize());
        ImportPlan plan = new ImportPlan(request.options().readOptions(), run.warn());
        for (int i = 0; i < files.size(); i++) {
            int number = i + 1;
            String name = files.get(i).name();
            Content content = intake.receive(files.get(i), scratch, limits.importSize());
            if (exports.recognises(content)) {
                plan.addExport(number, content);
            } else {
                work(run, Unpacker.heapToUnpack(content), () -> plan.add(number, name, content, unpacker));
            }
            run.progress().accept(0.1 * number / files.size());
        }
        plan.finish(request.merge());
        return plan;
    }

    private void read(ImportRun run, ImportJob.Request request, ImportPlan plan, PreparedImport prepared) {
        plan.exports().forEach((place, export) -> exports.read(export, place, prepared, run));
        ImportReader reader =
                new ImportReader(request, prepared, id -> subjects.find(run.tenant(), id), limits.readingsPerFile());
        double total = Math.max(
                1, plan.sources().stream().mapToLong(ImportPlan.Source::bytes).sum());
        double done = 0;
        for (ImportPlan.Source source : plan.sources()) {
            Progress stage = run.progress()
                    .stage(0.1 + 0.6 * done / total, 0.1 + 0.6 * (done + (double) source.bytes()) / total);
            try (Scratch scratch = intake.scratch()) {
                work(run, Intake.heapToRead(source.bytes()), () -> reader.read(source, scratch, stage));
            }
            done += (double) source.bytes();
        }
        for (ImportPlan.Source source : plan.variables()) {
            work(
                    run,
                    Intake.heapToRead(source.bytes()),
                    () -> plan.read(source).forEach(table -> {
                        table.warnings().forEach(run.warn());
                        reader.read(table, source.place());
                    }));
            run.progress().accept(0.7);
        }
        reader.finish().forEach(run.warn());
    }

    private void work(ImportRun run, long heapBytes, Runnable work) {
        try (Turns.Turn unused = workload.reserve(run.tenant(), heapBytes)) {
            run.processor().accept(work);
        }
    }
}

package org.glucoscope.cohorts.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.jobs.Assistance;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.Intake;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads all the files of an import, and stores nothing. */
@Service
class ImportFiles {
    /** Small sources are read side by side, up to so many bytes and so many of them. */
    private static final long GROUP_BYTES = 32 << 20;

    private static final int GROUP_SOURCES = 16;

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

    /** Reads sources for the replica that runs the import, which takes them from the first. */
    void readAhead(
            Assistance assistance,
            ImportJob.Request request,
            List<IncomingFiles.Part> files,
            BiConsumer<Integer, List<byte[]>> keep) {
        ImportRun run = new ImportRun(
                assistance.tenant(), warning -> {}, share -> {}, Runnable::run, source -> Optional.empty());
        try (Scratch scratch = intake.scratch()) {
            List<ImportPlan.Source> sources = plan(run, request, files, scratch).sources();
            long largest =
                    sources.stream().mapToLong(ImportPlan.Source::bytes).max().orElse(0);
            assistance.share(
                    Lists.of(
                            Math.max(0, sources.size() - 1),
                            i -> () -> work(
                                    run,
                                    Intake.heapToRead(sources.get(i + 1).bytes()),
                                    () -> readAlone(run, request, sources.get(i + 1), () -> {})
                                            .ifPresent(contents -> keep.accept(i + 1, contents.toBlocks())))),
                    (int) Math.max(1, Math.min(GROUP_SOURCES, GROUP_BYTES / Math.max(1, largest))));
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
        ImportReader reader = new ImportReader(request, prepared, id -> subjects.find(run.tenant(), id));
        List<ImportPlan.Source> sources = plan.sources();
        double total =
                Math.max(1, sources.stream().mapToLong(ImportPlan.Source::bytes).sum());
        double done = 0;
        for (int from = 0, to = 0; from < sources.size(); from = to) {
            long bytes = sources.get(to++).bytes();
            while (to < sources.size()
                    && to - from < GROUP_SOURCES
                    && bytes + sources.get(to).bytes() <= GROUP_BYTES) {
                bytes += sources.get(to++).bytes();
            }
            Span group = new Span(from, to);
            double share = 0.1 + 0.6 * done / total;
            work(
                    run,
                    Intake.heapToRead(bytes),
                    () -> readGroup(
                            run,
                            request,
                            sources,
                            group,
                            reader,
                            () -> run.progress().accept(share)));
            done += (double) bytes;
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

    /** A source that could not be read ahead, or was read in the wrong zones, is read again in its turn. So the first fault is the one reported. */
    private void readGroup(
            ImportRun run,
            ImportJob.Request request,
            List<ImportPlan.Source> sources,
            Span group,
            ImportReader reader,
            Runnable heartbeat) {
        List<Optional<SourceContents>> ahead = workload.map(
                group.size(),
                i -> run.readElsewhere()
                        .apply(group.from() + i)
                        .map(SourceContents::ofBlocks)
                        .or(() -> group.size() == 1
                                ? Optional.empty()
                                : readAlone(run, request, sources.get(group.from() + i), heartbeat)));
        for (int i = 0; i < group.size(); i++) {
            ImportPlan.Source source = sources.get(group.from() + i);
            Optional<SourceContents> known = ahead.get(i);
            Refusal.at(
                    source.place(),
                    () -> reader.take(
                            source,
                            known.filter(contents -> reader.fits(source, contents))
                                    .orElseGet(() ->
                                            contents(source, request, id -> reader.zones(source, id), heartbeat))));
        }
        heartbeat.run();
    }

    /** As if no other file said anything of its subjects' zones. Nothing if it is refused. */
    private Optional<SourceContents> readAlone(
            ImportRun run, ImportJob.Request request, ImportPlan.Source source, Runnable heartbeat) {
        try {
            return Optional.of(contents(
                    source,
                    request,
                    id -> request.options()
                            .zones(
                                    request.options().timeZone() != null
                                            ? null
                                            : subjects.find(
                                                            run.tenant(),
                                                            Check.id(
                                                                    "A subject's id",
                                                                    request.idPrefix() + source.subject(id)))
                                                    .map(Subject::zones)
                                                    .orElse(null)),
                    heartbeat));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }

    private SourceContents contents(
            ImportPlan.Source source,
            ImportJob.Request request,
            Function<String, @Nullable Zones> zones,
            Runnable heartbeat) {
        try (Scratch scratch = intake.scratch()) {
            return SourceContents.read(
                    source, request.options().readOptions(), limits.readingsPerFile(), zones, scratch, heartbeat);
        }
    }

    private void work(ImportRun run, long heapBytes, Runnable work) {
        try (Turns.Turn unused = workload.reserve(run.tenant(), heapBytes)) {
            run.processor().accept(work);
        }
    }
}

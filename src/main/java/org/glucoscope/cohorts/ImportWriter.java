package org.glucoscope.cohorts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glucoscope.formats.ParsedFile;
import org.glucoscope.formats.Recognition;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.RowArchive;
import org.glucoscope.formats.VariableTable;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobInputs;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Check;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.UploadService;
import org.springframework.stereotype.Service;
import org.springframework.web.util.UriUtils;

/** Stores the sources of an import, one subject at a time, inside the job's transaction. */
@Service
class ImportWriter {
    private final CohortRepository cohorts;
    private final SubjectRepository subjects;
    private final UploadService uploads;
    private final JobInputs jobInputs;
    private final Intake intake;
    private final Limits limits;
    private final ExportReader exports;

    ImportWriter(
            CohortRepository cohorts,
            SubjectRepository subjects,
            UploadService uploads,
            JobInputs jobInputs,
            Intake intake,
            Limits limits,
            ExportReader exports) {
        this.exports = exports;
        this.cohorts = cohorts;
        this.subjects = subjects;
        this.uploads = uploads;
        this.jobInputs = jobInputs;
        this.intake = intake;
        this.limits = limits;
    }

    /** Returns the cohort's path. */
    String write(JobContext job, ImportJob.Request request, ImportPlan plan) {
        Run run = new Run(job, request, cohorts.save(job.tenant(), request.cohort(), null));
        plan.exports().forEach(export -> exports.restore(export, run.cohort, run::member, job));
        double total = Math.max(
                1, plan.sources().stream().mapToLong(ImportPlan.Source::bytes).sum());
        long done = 0;
        for (ImportPlan.Source source : plan.sources()) {
            try (Scratch scratch = intake.scratch()) {
                run.store(
                        source,
                        scratch,
                        job.stage(
                                0.1 + 0.9 * (double) done / total,
                                0.1 + 0.9 * (double) (done + source.bytes()) / total));
                done += source.bytes();
            } catch (Refusal refusal) {
                throw refusal.in(source.place());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        plan.variables().forEach(run::store);
        run.summarise();
        return "/api/v1/cohorts/" + UriUtils.encodePathSegment(request.cohort(), UTF_8);
    }

    private final class Run {
        private final JobContext job;
        private final ImportJob.Request request;
        private final Cohort cohort;
        private final Map<String, Integer> uploadsWarned = new TreeMap<>();
        private final Set<Long> withUploads = new HashSet<>();
        private final Set<Long> variablesOnly = new HashSet<>();
        /** For ids that come from a file's name, the first file with readings. */
        private final Map<String, String> namedAfter = new HashMap<>();

        private int emptySubjects;

        Run(JobContext job, ImportJob.Request request, Cohort cohort) {
            this.job = job;
            this.request = request;
            this.cohort = cohort;
        }

        void store(ImportPlan.Source source, Scratch scratch, DoubleConsumer progress) throws IOException {
            try (RowArchive archive = new RowArchive(scratch, source.tables().get(0))) {
                ParsedFile file = ParsedFile.read(
                        source.tables(), request.options().readOptions(), limits.readingsPerFile(), (id, row) -> {
                            archive.add(id, row);
                            if (row.line() % 65_536 == 0) {
                                progress.accept(0);
                            }
                        });
                List<String> ids = file.subjects();
                int stored = 0;
                for (int i = 0; i < ids.size(); i++) {
                    String id = ids.get(i);
                    boolean sole = id.equals(RowSink.SOLE_SUBJECT);
                    if (sole && source.name().isEmpty()) {
                        throw Refusal.invalid(
                                "The file has no column of subject ids, and no file name to take one from.");
                    }
                    stored += store(file, id, source, sole ? original(source, scratch) : archive.take(id)) ? 1 : 0;
                    progress.accept((i + 1.0) / ids.size());
                }
                if (stored == 0) {
                    throw file.noReadings();
                }
            }
        }

        /** Returns whether the file held anything for the subject. */
        private boolean store(ParsedFile file, String idInFile, ImportPlan.Source source, Content original) {
            boolean sole = idInFile.equals(RowSink.SOLE_SUBJECT);
            Subject subject = member(sole ? source.name() : idInFile).orElse(null);
            if (subject == null) {
                return true;
            }
            ZoneId zone = request.options().zone() != null ? request.options().zone() : subject.zone();
            Recording recording = file.recording(idInFile, zone);
            if (recording.isEmpty()) {
                emptySubjects++;
                return false;
            }
            if (sole && recording.glucose() != null) {
                requireOnePerson(source);
            }
            uploads.store(subject, recording, original, zone)
                    .report()
                    .warnings()
                    .forEach(warning -> uploadsWarned.merge(warning.code(), 1, Integer::sum));
            withUploads.add(subject.key());
            return true;
        }

        private void requireOnePerson(ImportPlan.Source source) {
            String first = namedAfter.computeIfAbsent(source.name(), name -> source.place());
            if (!first.equals(source.place()) && !request.merge()) {
                throw new Refusal(
                        ProblemCode.SUBJECT_EXISTS,
                        "Its name would give it the same subject as " + first
                                + ". Name each file after its subject, or set merge=true if they are the same person.");
            }
        }

        void store(VariableTable table) {
            table.warnings().forEach(job::warn);
            table.bySubject()
                    .forEach((id, values) -> member(id).map(subjects::lock).ifPresent(subject -> {
                        subjects.update(subject, null, subject.variables().with(values));
                        if (!withUploads.isEmpty() && !withUploads.contains(subject.key())) {
                            variablesOnly.add(subject.key());
                        }
                        job.progress(1);
                    }));
        }

        /** The subject of an id in the files, made a member; nothing if they were erased while this job was unfinished. */
        private Optional<Subject> member(String idInFile) {
            String id = Check.id("A subject's id", request.idPrefix() + idInFile);
            Optional<Subject> existing = subjects.hold(job.tenant(), id);
            if (jobInputs.wasErased(job, id)) {
                job.warn(new Warning(
                        "ERASED_MEANWHILE", "Subjects who were erased after the import was asked for are left out."));
                return Optional.empty();
            }
            Optional<Subject> created = existing.isPresent()
                    ? Optional.empty()
                    : subjects.create(job.tenant(), id, request.options().zone());
            Subject subject = created.or(() -> existing).orElseGet(() -> subjects.get(job.tenant(), id));
            if (cohorts.add(cohort, subject) && created.isEmpty() && !request.merge()) {
                throw new Refusal(
                        ProblemCode.SUBJECT_EXISTS,
                        "A subject id in the files already exists outside this cohort. Set idPrefix if they are"
                                + " different people, or merge=true if they are the same.");
            }
            return Optional.of(subject);
        }

        void summarise() {
            uploadsWarned.forEach((code, count) ->
                    job.warn(new Warning(code, count + " uploads have this warning. Their reports give the details.")));
            if (emptySubjects > 0) {
                job.warn(
                        new Warning("SUBJECTS_WITHOUT_READINGS", emptySubjects + " subjects have rows but no values."));
            }
            if (!variablesOnly.isEmpty()) {
                job.warn(
                        new Warning(
                                "VARIABLES_WITHOUT_READINGS",
                                variablesOnly.size()
                                        + " subjects have variables but no readings in these files. Check that the ids match."));
            }
        }
    }

    /** The file itself, or a zip of the files that make up one export. */
    private static Content original(ImportPlan.Source source, Scratch scratch) throws IOException {
        List<Document> documents =
                source.tables().stream().map(Recognition::document).distinct().toList();
        if (documents.size() == 1) {
            return documents.get(0).content();
        }
        Path file = scratch.newFile();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Document document : documents) {
                ZipEntry entry = new ZipEntry(document.path());
                // A fixed time gives the same bytes for the same export, by which a repeat is known.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                try (InputStream in = document.content().open()) {
                    in.transferTo(zip);
                }
            }
        }
        return Content.of(file);
    }
}

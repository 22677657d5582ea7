package org.glucoscope.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.cohorts.ExportReader;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Check;
import org.glucoscope.trace.Digest;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.uploads.UploadService;
import org.springframework.stereotype.Service;
import tools.jackson.core.JacksonException;

/** Stores the uploads of an export again, in their order and as they were read, so that every result is the same. */
@Service
class ExportImporter implements ExportReader {
    /** The series are wordier than the files that they came from. */
    private static final int EXPANSION = 4;

    private final SubjectRepository subjects;
    private final CohortRepository cohorts;
    private final UploadService uploads;
    private final Intake intake;
    private final Limits limits;

    ExportImporter(
            SubjectRepository subjects, CohortRepository cohorts, UploadService uploads, Intake intake, Limits limits) {
        this.subjects = subjects;
        this.cohorts = cohorts;
        this.uploads = uploads;
        this.intake = intake;
        this.limits = limits;
    }

    @Override
    public boolean recognises(Content file) {
        try (ZipInputStream zip = new ZipInputStream(file.open())) {
            ZipEntry first = zip.getNextEntry();
            return first != null && first.getName().equals(Export.MANIFEST);
        } catch (IOException | IllegalArgumentException notSuchAZip) {
            return false;
        }
    }

    @Override
    public void restore(Content file, Cohort cohort, Function<String, Optional<Subject>> member, JobContext job) {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(file.open()))) {
            Entries entries = new Entries(zip);
            Export.Manifest manifest = entries.json(Export.MANIFEST, Export.Manifest.class);
            if (manifest.format() > Export.FORMAT) {
                throw new Refusal(ProblemCode.UNKNOWN_FORMAT, "The export was made by a later version of Glucoscope.");
            }
            if (cohort.description() == null && manifest.description() != null) {
                cohorts.save(job.tenant(), cohort.id(), Check.text("description", manifest.description(), 1000));
            }
            for (int number = 1; number <= manifest.subjects(); number++) {
                Export.SubjectFile held =
                        entries.json(Export.folder(number) + Export.SUBJECT, Export.SubjectFile.class);
                Optional<Subject> subject = member.apply(Check.present("id", held.id()))
                        .map(subjects::lock)
                        .map(found -> subjects.update(
                                found,
                                found.zone() == null ? held.timeZone() : null,
                                found.variables().with(Check.present("variables", held.variables()))));
                for (int upload = 1; upload <= held.uploads() && subject.isPresent(); upload++) {
                    restore(entries, Export.folder(number, upload), subject.get());
                }
                job.progress((double) number / manifest.subjects());
            }
        } catch (ZipException | EOFException e) {
            throw new Refusal(ProblemCode.MALFORMED_FILE, "The export is damaged or cut short.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void restore(Entries entries, String folder, Subject subject) throws IOException {
        try (Scratch scratch = intake.scratch()) {
            Export.UploadFile upload = entries.json(folder + Export.UPLOAD, Export.UploadFile.class);
            UploadReport report = Check.present("report", upload.report());
            BatchBuilder batch = new BatchBuilder(Check.present("format", report.format()));
            Check.present("meals", upload.meals()).forEach(meal -> batch.meal("A meal", Check.present("A meal", meal)));
            try (InputStream series = entries.keep(
                            folder + Export.SERIES,
                            scratch,
                            EXPANSION * limits.fileSize().toBytes())
                    .open()) {
                SeriesFile.read(series, batch, limits.readingsPerFile());
            }
            Content original = entries.keep(
                    folder + Export.ORIGINAL, scratch, limits.fileSize().toBytes());
            Recording recording = report.recording(batch.build().channels(), upload.meals());
            if (!recording.digest().equals(upload.digest())
                    || !new Digest().add(original.open()).hex().equals(upload.originalDigest())) {
                throw new Refusal(ProblemCode.MALFORMED_FILE, "The files were changed after the export.");
            }
            uploads.store(subject, recording, original, report.timeZone());
        } catch (Refusal refusal) {
            throw refusal.in(folder);
        }
    }

    /** Goes through the zip in the order in which it was written, within the limit on an import. */
    private final class Entries {
        private final ZipInputStream zip;
        private long budget = EXPANSION * limits.importSize().toBytes();

        Entries(ZipInputStream zip) {
            this.zip = zip;
        }

        Content keep(String name, Scratch scratch, long most) throws IOException {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Content content = scratch.keep(
                        zip,
                        entry.getName().equals(name) ? Math.min(most, budget) : budget,
                        () -> Refusal.tooLarge(
                                "The export is larger than this server's limits on a file or an import."));
                budget -= content.size() + 1024;
                if (entry.getName().equals(name)) {
                    return content;
                }
            }
            throw new Refusal(
                    ProblemCode.MALFORMED_FILE, "The export lacks " + name + ". Send it as it was downloaded.");
        }

        <T> T json(String name, Class<T> type) throws IOException {
            try (Scratch scratch = intake.scratch();
                    InputStream in =
                            keep(name, scratch, limits.jsonSize().toBytes()).open()) {
                return Check.present(name, StoredJson.read(new String(in.readAllBytes(), UTF_8), type));
            } catch (JacksonException e) {
                throw new Refusal(ProblemCode.MALFORMED_FILE, name + " cannot be read.");
            }
        }
    }
}

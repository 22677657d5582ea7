package org.glucoscope.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.digests.Digest;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.studies.StudyRepository;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.uploads.Batches;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.uploads.UploadRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Writes exports, one upload at a time. */
@Service
class ExportWriter {
    private final UploadRepository uploads;
    private final Batches batches;
    private final MealRepository meals;
    private final CohortRepository cohorts;
    private final StudyRepository studies;

    ExportWriter(
            UploadRepository uploads,
            Batches batches,
            MealRepository meals,
            CohortRepository cohorts,
            StudyRepository studies) {
        this.uploads = uploads;
        this.batches = batches;
        this.meals = meals;
        this.cohorts = cohorts;
        this.studies = studies;
    }

    /** One snapshot, whatever is uploaded or erased meanwhile. {@code withResearch} adds each subject's cohorts and their rows in studies. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public void write(List<Subject> subjects, @Nullable Cohort cohort, boolean withResearch, OutputStream out)
            throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            entry(
                    zip,
                    Export.MANIFEST,
                    StoredJson.write(new Export.Manifest(
                            Export.FORMAT,
                            Instant.now(),
                            subjects.size(),
                            cohort == null ? null : cohort.id(),
                            cohort == null ? null : cohort.description())));
            if (cohort != null) {
                entry(zip, "studies.json", studies.jsonAbout(cohort));
            }
            for (int i = 0; i < subjects.size(); i++) {
                write(zip, i + 1, subjects.get(i), withResearch);
            }
        }
    }

    private void write(ZipOutputStream zip, int number, Subject subject, boolean withResearch) throws IOException {
        List<UploadRepository.StoredUpload> held = uploads.all(subject);
        entry(
                zip,
                Export.folder(number) + Export.SUBJECT,
                StoredJson.write(new Export.SubjectFile(
                        subject.id(),
                        subject.zone(),
                        subject.zoneHistory(),
                        subject.exclusions(),
                        subject.variables().values(),
                        subject.created(),
                        withResearch ? cohorts.idsWith(subject) : List.of(),
                        held.size())));
        entry(zip, Export.folder(number) + "studies.json", withResearch ? studies.jsonAbout(subject) : "[]");
        for (int i = 0; i < held.size(); i++) {
            UploadRepository.StoredUpload upload = held.get(i);
            UUID id = requireNonNull(upload.report().id());
            String folder = Export.folder(number, i + 1);
            SortedMap<Channel, Trace> channels = uploads.series(subject, upload.key());
            List<Meal> eaten = meals.ofUpload(subject, upload.key());
            entry(
                    zip,
                    folder + Export.UPLOAD,
                    StoredJson.write(new Export.UploadFile(
                            StoredJson.tree(upload.report()),
                            UploadReport.FORM.format(),
                            eaten,
                            new SubjectData(channels, eaten).digest(),
                            upload.report().batches() == null
                                    ? upload.bytesDigest()
                                    : new Digest()
                                            .add(batches.original(subject, id))
                                            .hex())));
            zip.putNextEntry(new ZipEntry(folder + Export.SERIES));
            SeriesFile.write(channels, zip);
            zip.putNextEntry(new ZipEntry(folder + Export.ORIGINAL));
            try (InputStream original = batches.original(subject, id)) {
                original.transferTo(zip);
            }
        }
    }

    private static void entry(ZipOutputStream zip, String name, String json) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(json.getBytes(UTF_8));
    }
}

package org.glucoscope.archive;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.glucoscope.cohorts.imports.ExportReader;
import org.glucoscope.trace.Meal;
import org.glucoscope.uploads.UploadReport;
import org.jspecify.annotations.Nullable;

/** The layout of an export. Folders are numbered, because an id need not be a safe file name. */
final class Export {
    static final int FORMAT = 1;
    static final String MANIFEST = ExportReader.MANIFEST;
    static final String SUBJECT = "subject.json";
    static final String UPLOAD = "upload.json";
    static final String ORIGINAL = "original";
    static final String SERIES = "series.csv";

    /** A cohort's export names it, and has its studies. */
    record Manifest(
            int format,
            Instant exported,
            int subjects,
            @Nullable String cohort,
            @Nullable String description) {}

    record SubjectFile(
            String id,
            @Nullable ZoneId timeZone,
            Map<String, Object> variables,
            Instant created,
            List<String> cohorts,
            int uploads) {}

    /** {@code digest} is that of the series and meals, and {@code originalDigest} that of the file. */
    record UploadFile(UploadReport report, List<Meal> meals, String digest, String originalDigest) {}

    private Export() {}

    static String folder(int subject) {
        return "subjects/" + subject + "/";
    }

    static String folder(int subject, int upload) {
        return folder(subject) + "uploads/" + upload + "/";
    }
}

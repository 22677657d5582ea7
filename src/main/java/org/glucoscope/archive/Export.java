package org.glucoscope.archive;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.glucoscope.cohorts.imports.ExportReader;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Exclusion;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.UploadReport;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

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

    /** Exports of earlier releases have no history of zones and no exclusions. */
    record SubjectFile(
            String id,
            @Nullable ZoneId timeZone,
            @Nullable List<Zones.ZoneChange> zoneHistory,
            @Nullable List<Exclusion> exclusions,
            Map<String, Object> variables,
            Instant created,
            List<String> cohorts,
            int uploads) {}

    /** {@code digest} is that of the series and meals, and {@code originalDigest} that of the file. Without {@code reportFormat} it is 1. */
    record UploadFile(
            JsonNode report, @Nullable Integer reportFormat, List<Meal> meals, String digest, String originalDigest) {
        UploadReport currentReport() {
            try {
                return UploadReport.FORM.read(
                        requireNonNullElse(reportFormat, 1),
                        Check.present("report", report != null && report.isObject() ? report : null));
            } catch (JacksonException e) {
                throw new Refusal(ProblemCode.MALFORMED_FILE, "The report cannot be read.");
            }
        }
    }

    private Export() {}

    static String folder(int subject) {
        return "subjects/" + subject + "/";
    }

    static String folder(int subject, int upload) {
        return folder(subject) + "uploads/" + upload + "/";
    }
}

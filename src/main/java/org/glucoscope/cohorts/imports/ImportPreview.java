package org.glucoscope.cohorts.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.glucoscope.formats.rows.FileColumn;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.subjects.Variables;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.warnings.Warning;

/**
 * What an import would store.
 *
 * @param files What would be read, by the places that messages give.
 * @param subjects Who would be in the cohort, by id.
 * @param warnings What to check.
 */
record ImportPreview(List<PlannedFile> files, List<PlannedSubject> subjects, List<Warning> warnings) {
    /**
     * One file, or one entry of a zip.
     *
     * @param place Which of the files and entries it is, from 1.
     * @param formats What its tables of readings, meals and activity were recognised as.
     * @param columns Their columns, with the role of each.
     * @param variables The names of its variables.
     * @param subjects Whose data it holds.
     * @param warnings The first of each kind that its uploads would have.
     */
    record PlannedFile(
            String place,
            Set<Format> formats,
            Set<FileColumn> columns,
            Set<String> variables,
            Set<String> subjects,
            List<Warning> warnings) {}

    /**
     * What one subject would get.
     *
     * @param id With the prefix.
     * @param standing Whether they are stored already. One who is outside the cohort fails the import unless merge is set.
     * @param readings Their sensor readings, before duplicates are removed.
     * @param meals Their meals.
     * @param variables How many variables.
     */
    record PlannedSubject(String id, Standing standing, int readings, int meals, int variables) {}

    /** Where a subject is before the import. */
    enum Standing {
        NEW,
        IN_COHORT,
        OUTSIDE_COHORT
    }

    static ImportPreview of(PreparedImport prepared, Function<String, Standing> standing, List<Warning> warnings) {
        Map<String, PlannedFile> files = new TreeMap<>(Comparator.comparing(ImportPreview::sortable));
        List<PlannedSubject> subjects = new ArrayList<>();
        for (PreparedImport.Member member : prepared.members()) {
            Function<String, PlannedFile> fileAt = place -> {
                PlannedFile file = files.computeIfAbsent(
                        place,
                        key -> new PlannedFile(
                                place,
                                new TreeSet<>(),
                                new LinkedHashSet<>(),
                                new TreeSet<>(),
                                new TreeSet<>(),
                                new ArrayList<>()));
                file.subjects().add(member.id());
                return file;
            };
            int[] counts = new int[2];
            member.forEachUploadByPlace((place, upload) -> {
                add(upload.report(), fileAt.apply(place));
                counts[0] += upload.report().found();
                counts[1] += upload.report().meals();
            });
            member.forEachVariables(
                    (place, values) -> fileAt.apply(place).variables().addAll(values.keySet()));
            subjects.add(new PlannedSubject(
                    member.id(),
                    standing.apply(member.id()),
                    counts[0],
                    counts[1],
                    member.over(Variables.NONE).values().size()));
        }
        return new ImportPreview(List.copyOf(files.values()), subjects, warnings);
    }

    private static void add(UploadReport report, PlannedFile file) {
        file.formats().add(report.format());
        file.columns().addAll(report.columns());
        report.warnings().stream()
                .filter(warning -> file.warnings().stream().noneMatch(known -> known.code() == warning.code()))
                .toList()
                .forEach(file.warnings()::add);
    }

    /** So that entry 2 comes before entry 10. */
    private static String sortable(String place) {
        return Pattern.compile("\\d+")
                .matcher(place)
                .replaceAll(number -> "0".repeat(10 - number.group().length()) + number.group());
    }
}

package org.glucoscope.cohorts.imports;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.BodyLimit;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Groups of subjects. */
@Tag(name = "Cohorts")
@RestController
record ImportPreviewController(
        ImportFiles reader, CohortRepository cohorts, SubjectRepository subjects, Workload workload) {
    private static final int MOST_WARNINGS = 100;

    /**
     * Get the plan of an import: its files, subjects and columns. It takes the same files and options, reads them in full, and stores nothing.
     *
     * @param idPrefix Goes before each subject id in the files.
     * @param merge As for the import.
     */
    @PostMapping("/api/v1/cohorts/{cohortId}/import-plans")
    @Needs(WRITER)
    @BodyLimit(BodyLimit.Size.IMPORT)
    ImportPreview planImport(
            Tenant tenant,
            @PathVariable String cohortId,
            @RequestParam(required = false) @Nullable String idPrefix,
            @RequestParam(defaultValue = "false") boolean merge,
            @ParameterObject FileOptions options,
            IncomingFiles files) {
        List<Warning> warnings = new ArrayList<>();
        ImportRun run = new ImportRun(
                tenant,
                warnings::add,
                share -> {},
                work -> workload.admit(tenant, Pace.SLOW, () -> {
                    work.run();
                    return work;
                }),
                source -> Optional.empty());
        Function<String, ImportPreview.Standing> standing = id -> subjects.find(tenant, id)
                .map(subject -> cohorts.idsWith(subject).contains(cohortId)
                        ? ImportPreview.Standing.IN_COHORT
                        : ImportPreview.Standing.OUTSIDE_COHORT)
                .orElse(ImportPreview.Standing.NEW);
        return reader.read(
                run,
                new ImportJob.Request(cohortId, requireNonNullElse(idPrefix, ""), merge, options).checked(),
                files.parts(),
                prepared -> ImportPreview.of(
                        prepared,
                        standing,
                        warnings.stream().limit(MOST_WARNINGS).toList()));
    }
}

package org.glucoscope.cohorts;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;
import static org.glucoscope.platform.web.BodyLimit.Size.IMPORT;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.glucoscope.cohorts.imports.ImportJob;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.BodyLimit;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.Variables;
import org.glucoscope.uploads.FileOptions;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Groups of subjects. */
@Tag(name = "Cohorts")
@RestController
@RequestMapping("/api/v1/cohorts")
record CohortController(CohortRepository cohorts, ImportJob imports) {
    private static final int MOST_MEMBERS = 200_000;

    /**
     * What to set on a cohort. A field that is left out keeps its value.
     *
     * @param description What it is.
     * @param subjects The ids of its members, which replace the earlier ones.
     */
    record CohortRequest(
            @Nullable String description, @Nullable List<String> subjects) {}

    /**
     * A cohort.
     *
     * @param id The client's id for it.
     * @param description What it is.
     * @param created When it was made.
     * @param subjects The ids of its members. Left out of lists.
     */
    record CohortView(
            String id,
            @Nullable String description,
            Instant created,

            @OmittedIfNull @Nullable List<String> subjects) {
        static CohortView of(Cohort cohort, @Nullable List<String> subjects) {
            return new CohortView(cohort.id(), cohort.description(), cohort.created(), subjects);
        }
    }

    /** List cohorts by id. */
    @GetMapping
    @Needs(READER)
    Page<CohortView> listCohorts(Tenant tenant, @ParameterObject Paging paging) {
        return cohorts.list(tenant, paging).map(cohort -> CohortView.of(cohort, null));
    }

    /** Create or change a cohort. */
    @PutMapping("/{cohortId}")
    @Needs(WRITER)
    CohortView putCohort(Tenant tenant, @PathVariable String cohortId, @RequestBody CohortRequest request) {
        List<String> members = request.subjects() == null
                ? null
                : Check.distinct("subjects", request.subjects(), MOST_MEMBERS).stream()
                        .map(id -> Check.id("A subject's id", id))
                        .toList();
        Cohort cohort = cohorts.save(
                tenant,
                cohortId,
                request.description() == null ? null : Check.text("description", request.description(), 1000),
                members);
        return CohortView.of(cohort, cohorts.memberIds(cohort));
    }

    /** Get a cohort with its members. */
    @GetMapping("/{cohortId}")
    @Needs(READER)
    CohortView getCohort(Tenant tenant, @PathVariable String cohortId) {
        Cohort cohort = cohorts.get(tenant, cohortId);
        return CohortView.of(cohort, cohorts.memberIds(cohort));
    }

    /**
     * Describe the members' variables, overall and by group.
     *
     * @param groupBy The variable that forms the groups.
     * @param variables Up to 50. Default: all but microbes.
     */
    @GetMapping(
            path = "/{cohortId}/characteristics",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Characteristics getCharacteristics(
            Tenant tenant,
            @PathVariable String cohortId,
            @RequestParam(required = false) @Nullable String groupBy,
            @RequestParam(required = false) @Nullable List<String> variables) {
        return Characteristics.of(
                cohorts.members(cohorts.get(tenant, cohortId)),
                groupBy == null ? null : Variables.name("groupBy", groupBy),
                Variables.names("variables", variables));
    }

    /** List the members' variables, by name. They come as one page. */
    @GetMapping("/{cohortId}/variables")
    @Needs(READER)
    Page<VariableSummary> listVariables(Tenant tenant, @PathVariable String cohortId) {
        return new Page<>(VariableSummary.of(cohorts.members(cohorts.get(tenant, cohortId))), null);
    }

    /** Delete a cohort. Its subjects and its studies stay. */
    @DeleteMapping("/{cohortId}")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteCohort(Tenant tenant, @PathVariable String cohortId) {
        cohorts.delete(cohorts.get(tenant, cohortId));
    }

    /**
     * Import files into a cohort, which is created if need be. Send several parts or a zip: long tables of readings or meals, tables of
     * variables by subject id, vendor exports named after their subjects or in a folder for each, or CGMacros as published. They are told apart by content. The
     * import is taken whole or not at all.
     *
     * @param idPrefix Goes before each subject id in the files.
     * @param merge Whether an id that exists outside the cohort, or that two files are named after, is one person. Without it such an id fails the import.
     */
    @PostMapping("/{cohortId}/imports")
    @Needs(WRITER)
    @BodyLimit(IMPORT)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job importFiles(
            Submitter submitter,
            @PathVariable String cohortId,
            @RequestParam(required = false) @Nullable String idPrefix,
            @RequestParam(defaultValue = "false") boolean merge,
            @ParameterObject FileOptions options,
            IncomingFiles files) {
        return imports.submit(
                submitter, new ImportJob.Request(cohortId, requireNonNullElse(idPrefix, ""), merge, options), files);
    }
}

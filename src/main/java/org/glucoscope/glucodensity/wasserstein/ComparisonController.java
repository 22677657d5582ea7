package org.glucoscope.glucodensity.wasserstein;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.glucodensity.SmoothingOptions;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Studies on the Wasserstein distance, which is the root mean squared difference between two subjects' quantile functions. */
@Tag(name = "Wasserstein tools")
@RestController
@RequestMapping("/api/v1")
record ComparisonController(
        CurveSource source,
        CohortJobs jobs,
        CohortWork cohorts,
        Studies studies,
        Clusterings clusterings,
        Workload workload) {

    /**
     * A two-group test to run.
     *
     * @param groupBy The variable that forms the groups.
     * @param groups The two values to compare, if it has more.
     * @param permutations How many, up to 100,000. Default 9999.
     * @param seed Fixes them. Default 1.
     * @param curves What to compare.
     */
    record GroupTestRequest(
            String groupBy,
            @Nullable List<String> groups,
            @Between(min = 19, max = 100_000) @Nullable Integer permutations,
            @Nullable Long seed,
            @Nullable Curves curves) {}

    /**
     * A clustering to run.
     *
     * @param clusters How many, from 2 to 20. Default 3.
     * @param seed Fixes the random starts. Default 1.
     * @param curves What to compare.
     */
    record ClusteringRequest(
            @Between(min = 2, max = 20) @Nullable Integer clusters,
            @Nullable Long seed,
            @Nullable Curves curves) {}

    /**
     * Get the distances between a cohort's members, for up to 2000 of them.
     *
     * @param signal The signal. Default: glucose.
     */
    @GetMapping(
            path = "/cohorts/{cohortId}/distances",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Distances getDistances(
            Tenant tenant,
            @PathVariable String cohortId,
            @RequestParam(required = false) @Nullable Signal signal,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options) {
        Curves.Choice choice = Curves.choose(new Curves(signal, options, selection));
        return workload.analyse(
                tenant,
                Pace.SLOW,
                "distances",
                () -> Distances.of(
                        source.gather(
                                cohorts.members(tenant, cohortId),
                                choice,
                                List.of(),
                                1,
                                CurveSource.MOST_SUBJECTS,
                                share -> {}),
                        choice));
    }

    /** Test whether two groups differ in their distributions. */
    @PostMapping("/cohorts/{cohortId}/group-tests")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job startGroupTest(Submitter submitter, @PathVariable String cohortId, @RequestBody GroupTestRequest request) {
        return jobs.start(
                submitter,
                cohortId,
                GroupTests.JOB,
                new GroupTests.Request(
                        cohortId,
                        Variables.name("groupBy", request.groupBy()),
                        Check.distinct("groups", request.groups(), 2),
                        Check.between("permutations", request.permutations(), 9999, 19, 100_000),
                        requireNonNullElse(request.seed(), 1L),
                        Curves.choose(request.curves())));
    }

    /** Get a two-group test. */
    @GetMapping(
            path = "/group-tests/{studyId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<GroupTests.GroupTest, GroupTests.GroupMember> getGroupTest(Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, GroupTests.KIND, studyId);
    }

    /** Cluster a cohort by its distributions. */
    @PostMapping("/cohorts/{cohortId}/clusterings")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job startClustering(Submitter submitter, @PathVariable String cohortId, @RequestBody ClusteringRequest request) {
        return jobs.start(
                submitter,
                cohortId,
                Clusterings.JOB,
                new Clusterings.Request(
                        cohortId,
                        Check.between("clusters", request.clusters(), 3, 2, 20),
                        requireNonNullElse(request.seed(), 1L),
                        Curves.choose(request.curves())));
    }

    /** Get a clustering. */
    @GetMapping(
            path = "/clusterings/{studyId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<Clusterings.Clustering, Clusterings.ClusterMember> getClustering(Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, Clusterings.KIND, studyId);
    }

    /** Assign a stored subject to a cluster. */
    @PostMapping("/clusterings/{studyId}/assignments")
    @Needs(READER)
    Clusterings.Assignment assignToCluster(
            Tenant tenant, @PathVariable UUID studyId, @RequestBody CurveSource.SubjectQuestion question) {
        return workload.analyse(tenant, Pace.SLOW, "assignment", () -> clusterings.assign(tenant, studyId, question));
    }
}

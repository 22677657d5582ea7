package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortJobs;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.jobs.Job;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The homeostasis model across a cohort. */
@Tag(name = "Homeostasis")
@RestController
@RequestMapping("/api/v1")
record HomeostasisStudyController(CohortJobs jobs, Studies studies) {
    /**
     * A homeostasis study to run.
     *
     * @param compareBy Variables to compare each parameter by: categories as groups, numbers by rank correlation.
     * @param options How episodes are found and fitted.
     * @param selection Which readings of each subject to use. Default: all.
     */
    record HomeostasisStudyRequest(
            @Nullable List<String> compareBy,
            @Nullable HomeostasisOptions options,
            @Nullable Selection selection) {}

    /** Fit the model to every member, and describe its parameters across the cohort. */
    @PostMapping("/cohorts/{cohortId}/homeostasis-studies")
    @Needs(WRITER)
    @ResponseStatus(HttpStatus.ACCEPTED)
    Job startHomeostasisStudy(
            Submitter submitter, @PathVariable String cohortId, @RequestBody HomeostasisStudyRequest request) {
        HomeostasisOptions options = requireNonNullElse(request.options(), HomeostasisOptions.DEFAULT);
        options.parameters();
        return jobs.start(
                submitter,
                cohortId,
                HomeostasisStudyJob.JOB,
                new HomeostasisStudyJob.Request(
                        cohortId,
                        Variables.names("compareBy", request.compareBy()),
                        options,
                        requireNonNullElse(request.selection(), Selection.EVERYTHING)
                                .checked()));
    }

    /** Get a homeostasis study. As CSV, one row a subject. */
    @GetMapping(
            path = "/homeostasis-studies/{studyId}",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Study<HomeostasisStudyJob.CohortHomeostasis, HomeostasisStudyJob.MemberControl> getHomeostasisStudy(
            Tenant tenant, @PathVariable UUID studyId) {
        return studies.get(tenant, HomeostasisStudyJob.KIND, studyId)
                .map(row -> new HomeostasisStudyJob.MemberControl(
                        row.subject(), row.meanMmolL(), row.sdMmolL(), row.peaks(), row.troughs(), null));
    }

    /** Get every episode of a homeostasis study, as CSV. */
    @GetMapping(path = "/homeostasis-studies/{studyId}/episodes", produces = Tabular.CSV)
    @Needs(READER)
    Tabular getStudyEpisodes(Tenant tenant, @PathVariable UUID studyId) {
        List<HomeostasisStudyJob.MemberControl> members =
                studies.get(tenant, HomeostasisStudyJob.KIND, studyId).subjects();
        return csv -> {
            csv.row(Stream.concat(Stream.of("subject"), FittedEpisode.csvHeader().stream())
                    .toList());
            members.forEach(member -> requireNonNull(member.episodes())
                    .forEach(episode -> csv.row(Stream.concat(Stream.of(member.subject()), episode.csvCells().stream())
                            .toList())));
        };
    }

    /** Draw each subject's A1 against A2, with the paper's healthy range. */
    @GetMapping(path = "/homeostasis-studies/{studyId}/charts/gains", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawCohortGains(Tenant tenant, @PathVariable UUID studyId) {
        return HomeostasisCharts.cohortGains(getHomeostasisStudy(tenant, studyId).subjects().stream()
                .flatMap(member -> Stream.ofNullable(member.peaks()))
                .toList());
    }

    /**
     * Draw the histogram and the Q-Q plot of a parameter.
     *
     * @param kind Of the peaks (default) or of the troughs.
     * @param parameter As the study's distributions name it. Default gain.
     */
    @GetMapping(path = "/homeostasis-studies/{studyId}/charts/distribution", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawDistribution(
            Tenant tenant,
            @PathVariable UUID studyId,
            @RequestParam(defaultValue = "PEAK") EpisodeKind kind,
            @RequestParam(defaultValue = "gain") String parameter) {
        return ComparisonCharts.distribution(
                getHomeostasisStudy(tenant, studyId).summary().distributions(), kind, parameter);
    }
}

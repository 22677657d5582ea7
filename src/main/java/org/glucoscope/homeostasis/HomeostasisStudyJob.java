package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.StudyKind;
import org.glucoscope.results.StudyStore;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits the model to every member of a cohort, and describes the parameters across them. */
@Service
class HomeostasisStudyJob implements JobHandler<HomeostasisStudyJob.Request> {
    record Request(String cohort, List<String> compareBy, HomeostasisOptions options, Selection selection) {}

    /**
     * The homeostasis parameters across a cohort.
     *
     * @param distributions One for each kind of episode and parameter.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record CohortHomeostasis(
            List<ParameterDistribution> distributions, List<Warning> warnings, Provenance provenance) {}

    /**
     * One subject's fit.
     *
     * @param subject Their id.
     * @param meanMmolL Their mean glucose.
     * @param peaks Their control above the set point; null with too few peaks.
     * @param troughs Their control below it; null with too few troughs.
     * @param episodes Their episodes. They are served by the study's own route for them.
     */
    record MemberControl(
            String subject,
            double meanMmolL,
            @Nullable ControlEstimate peaks,
            @Nullable ControlEstimate troughs,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<FittedEpisode> episodes) {}

    static final JobKind<Request> JOB = new JobKind<>("homeostasis-study", Request.class);
    static final StudyKind<CohortHomeostasis, MemberControl> KIND =
            new StudyKind<>("homeostasis-studies", 1, CohortHomeostasis.class, MemberControl[].class);

    /** A study holds every episode, and Shapiro-Wilk's approximation ends here too. */
    private static final int MOST_SUBJECTS = 5000;

    private static final SortedMap<String, ToDoubleFunction<ControlEstimate>> PARAMETERS = new TreeMap<>(Map.of(
            "a1",
            fit -> fit.a1().estimate(),
            "a2",
            fit -> fit.a2().estimate(),
            "lambda",
            fit -> fit.lambda().estimate(),
            "logLambda",
            fit -> Math.log(fit.lambda().estimate()),
            "gain",
            fit -> fit.control().gain(),
            "gainPerInput",
            fit -> requireNonNull(fit.gainPerInput().estimate()),
            "episodeMeans.a1",
            fit -> requireNonNull(fit.episodeMeans().a1().estimate()),
            "episodeMeans.a2",
            fit -> requireNonNull(fit.episodeMeans().a2().estimate()),
            "episodeMeans.lambda",
            fit -> requireNonNull(fit.episodeMeans().lambda().estimate()),
            "episodeMeans.logLambda",
            fit -> Math.log(requireNonNull(fit.episodeMeans().lambda().estimate()))));

    private record Fitted(HomeostasisResult result, double meanMmolL) {}

    private final CohortWork cohorts;
    private final Traces traces;
    private final HomeostasisService service;
    private final StudyStore studies;

    HomeostasisStudyJob(CohortWork cohorts, Traces traces, HomeostasisService service, StudyStore studies) {
        this.cohorts = cohorts;
        this.traces = traces;
        this.service = service;
        this.studies = studies;
    }

    @Override
    public JobKind<Request> kind() {
        return JOB;
    }

    @Override
    public List<Runnable> parts(Tenant tenant, Request request) {
        return cohorts.parts(tenant, request.cohort(), member -> fit(member, request));
    }

    @Override
    public void run(JobContext job, Request request) {
        List<Subject> members = cohorts.members(job.tenant(), request.cohort());
        CohortVariables.requireKnown(members, request.compareBy());
        if (members.size() > MOST_SUBJECTS) {
            throw Refusal.tooLarge("A homeostasis study takes at most " + MOST_SUBJECTS + " subjects.");
        }
        Gathered<Fitted> data = cohorts.gather(members, job::progress, member -> fit(member, request));
        List<ParameterDistribution> distributions = new ArrayList<>();
        for (EpisodeKind kind : EpisodeKind.values()) {
            PARAMETERS.forEach((name, of) -> {
                List<ParameterDistribution.Value> values = data.included().entrySet().stream()
                        .flatMap(entry -> Stream.ofNullable(
                                        entry.getValue().result().of(kind))
                                .map(fit -> new ParameterDistribution.Value(
                                        entry.getKey().variables(),
                                        entry.getValue().meanMmolL(),
                                        of.applyAsDouble(fit))))
                        .toList();
                if (!values.isEmpty()) {
                    distributions.add(ParameterDistribution.of(kind, name, values, request.compareBy()));
                }
            });
        }
        List<Warning> warnings = new ArrayList<>(data.warnings());
        warnings.addAll(data.tally(fitted -> fitted.result().warnings()));
        if (distributions.isEmpty()) {
            warnings.add(new Warning("NO_ESTIMATES", "No member has enough episodes for a subject-level estimate."));
        }
        List<Fitted> fits = data.values();
        studies.commit(
                job,
                new StudyStore.Draft<>(
                        KIND,
                        request.cohort(),
                        new CohortHomeostasis(
                                distributions,
                                warnings,
                                Provenance.of(
                                        JOB.name(),
                                        HomeostasisService.VERSION,
                                        Map.of(
                                                "compareBy",
                                                request.compareBy(),
                                                "selection",
                                                request.selection(),
                                                "fit",
                                                request.options().parameters()),
                                        data.digest(fitted ->
                                                fitted.result().provenance().inputDigest()))),
                        null,
                        data.rows((subject, i) -> List.of(new MemberControl(
                                subject.id(),
                                fits.get(i).meanMmolL(),
                                fits.get(i).result().peaks(),
                                fits.get(i).result().troughs(),
                                fits.get(i).result().episodes()))),
                        data.leftOut()));
    }

    private Fitted fit(Subject member, Request request) {
        SelectedTrace selected = traces.select(member, request.selection());
        return new Fitted(
                service.result(selected, request.options()),
                GlucoseUnit.MMOL_L.fromMgDl(Stats.mean(selected.trace().values())));
    }
}

package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits the model to every member of a cohort, and describes the parameters across them. */
@Service
class HomeostasisStudyJob
        extends StudyType<
                HomeostasisStudyJob.Request,
                HomeostasisStudyJob.CohortHomeostasis,
                HomeostasisStudyJob.MemberControl,
                Void> {
    record Request(String cohort, List<String> compareBy, HomeostasisOptions options, Selection selection)
            implements StudyType.Request {}

    /**
     * The homeostasis parameters across a cohort.
     *
     * @param distributions One for each kind of episode and parameter.
     */
    record CohortHomeostasis(List<ParameterDistribution> distributions) {}

    /**
     * One subject's fit.
     *
     * @param subject Their id.
     * @param meanMmolL Their mean glucose.
     * @param sdMmolL Its SD. Null in older studies.
     * @param peaks Their control above the set point; null with too few peaks.
     * @param troughs Their control below it; null with too few troughs.
     * @param episodes Their episodes. They are served by the study's own route for them.
     */
    record MemberControl(
            String subject,
            double meanMmolL,
            @Nullable Double sdMmolL,
            @Nullable ControlEstimate peaks,
            @Nullable ControlEstimate troughs,

            @OmittedIfNull @Nullable List<FittedEpisode> episodes) {}

    static final JobKind<Request> JOB = new JobKind<>("homeostasis-study", Request.class);
    static final StudyKind<CohortHomeostasis, MemberControl, Void> KIND =
            new StudyKind<>("homeostasis-studies", CohortHomeostasis.class, MemberControl[].class, Void.class);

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

    private record Fitted(HomeostasisResult result, double meanMmolL, double sdMmolL) {}

    private final CohortWork cohorts;
    private final Traces traces;
    private final HomeostasisService service;

    HomeostasisStudyJob(CohortWork cohorts, Traces traces, HomeostasisService service) {
        super(KIND, JOB, HomeostasisService.VERSION);
        this.cohorts = cohorts;
        this.traces = traces;
        this.service = service;
    }

    @Override
    protected Optional<Function<Subject, ?>> sharedWork(Request request) {
        return Optional.of(member -> fit(traces.select(member, request.selection()), request));
    }

    @Override
    protected Object parameters(Request request) {
        return Map.of(
                "compareBy",
                request.compareBy(),
                "selection",
                request.selection(),
                "fit",
                request.options().parameters());
    }

    @Override
    protected Computed<CohortHomeostasis, MemberControl, Void> compute(
            List<Subject> members, Request request, Progress progress) {

        CohortVariables.requireKnown(members, request.compareBy());
        if (members.size() > MOST_SUBJECTS) {
            throw Refusal.tooLarge("A homeostasis study takes at most " + MOST_SUBJECTS + " subjects.");
        }
        Gathered<Fitted> data =
                cohorts.gatherReadings(members, request.selection(), progress, selected -> fit(selected, request));
        List<Fitted> fits = data.values();
        Map<Subject, List<MemberControl>> rows = data.rows((subject, i) -> List.of(new MemberControl(
                subject.id(),
                fits.get(i).meanMmolL(),
                Stats.orNull(fits.get(i).sdMmolL()),
                fits.get(i).result().peaks(),
                fits.get(i).result().troughs(),
                fits.get(i).result().episodes())));
        List<ParameterDistribution> distributions = new ArrayList<>();
        for (EpisodeKind kind : EpisodeKind.values()) {
            for (String parameter : PARAMETERS.keySet()) {
                List<ParameterDistribution.Value> values = values(rows, kind, parameter);
                if (!values.isEmpty()) {
                    distributions.add(ParameterDistribution.of(kind, parameter, values, request.compareBy()));
                }
            }
        }
        List<Warning> warnings =
                new ArrayList<>(data.warnings(fitted -> fitted.result().warnings()));
        if (distributions.isEmpty()) {
            warnings.add(new Warning(
                    WarningCode.NO_ESTIMATES, "No member has enough episodes for a subject-level estimate."));
        }
        return new Computed<>(
                new CohortHomeostasis(distributions),
                null,
                rows,
                data.leftOut(),
                warnings,
                data.digest(fitted -> fitted.result().provenance().inputDigest()));
    }

    @Override
    protected StudyText describe(Study<CohortHomeostasis, MemberControl> study) {
        return HomeostasisReport.of(study);
    }

    /** A Q-Q plot holds every subject's value, so the parameters are described afresh. */
    @Override
    protected Optional<Kept<CohortHomeostasis, Void>> afterErasure(
            CohortHomeostasis summary, Supplier<Void> model, Remaining<MemberControl> remaining) {
        return Kept.of(new CohortHomeostasis(summary.distributions().stream()
                .flatMap(before ->
                        before.among(values(remaining.rows().get(), before.kind(), before.parameter())).stream())
                .toList()));
    }

    private static List<ParameterDistribution.Value> values(
            Map<Subject, List<MemberControl>> rows, EpisodeKind kind, String parameter) {
        List<ParameterDistribution.Value> values = new ArrayList<>();
        rows.forEach((subject, own) -> {
            MemberControl row = own.get(0);
            ControlEstimate fit = kind == EpisodeKind.PEAK ? row.peaks() : row.troughs();
            if (fit != null) {
                values.add(new ParameterDistribution.Value(
                        subject.variables(),
                        row.meanMmolL(),
                        requireNonNullElse(row.sdMmolL(), Double.NaN),
                        requireNonNull(PARAMETERS.get(parameter)).applyAsDouble(fit)));
            }
        });
        return values;
    }

    private Fitted fit(SelectedTrace selected, Request request) {
        return new Fitted(
                service.result(selected, request.options()),
                GlucoseUnit.MMOL_L.fromMgDl(Stats.mean(selected.trace().values())),
                GlucoseUnit.MMOL_L.fromMgDl(Stats.sd(selected.trace().values())));
    }
}

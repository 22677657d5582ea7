package org.glucoscope.glucodensity.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.CrossValidator;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.metrics.method.Cut;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.metrics.method.Readings;
import org.glucoscope.metrics.method.VariabilityMetrics;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Inline;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Absences;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.springframework.stereotype.Service;

/** Fits and validates the paper's five models for each outcome. */
@Service
class LadderJob extends StudyType<LadderJob.Request, Ladder, Ladder.LadderSubject, Void> {
    record Request(
            String cohort,
            List<String> outcomes,
            double aboveRangeMgDl,
            @Inline ModelSettings settings) implements StudyType.Request {}

    static final JobKind<Request> JOB = new JobKind<>("ladder", Request.class);
    static final List<String> RUNGS = List.of(
            "covariates",
            "covariates, AUC, MAGE, CONGA1 and time above range",
            "covariates and glucose",
            "covariates, glucose and speed",
            "covariates, glucose, speed and acceleration");

    private static final List<String> METRICS = List.of("AUC", "MAGE", "CONGA1", "time above range");

    private record Features(Profile profile, double[] metrics, double[] meanAndSd) {}

    private record LadderResult(Ladder.OutcomeLadder ladder, Map<Subject, Ladder.LadderSubject> rows, String digest) {}

    private final CohortWork cohorts;

    private final Profiles profiles;

    private final Workload workload;

    LadderJob(CohortWork cohorts, Profiles profiles, Workload workload) {
        super(Ladder.KIND, JOB, Regression.VERSION);
        this.cohorts = cohorts;

        this.profiles = profiles;

        this.workload = workload;
    }

    @Override
    protected Optional<Function<Subject, ?>> sharedWork(Request request) {
        ModelSettings settings = request.settings();
        return Optional.of(member -> profiles.of(member, settings.selection(), settings.smoothing()));
    }

    @Override
    protected Computed<Ladder, Ladder.LadderSubject, Void> compute(
            List<Subject> members, Request request, Progress progress) {

        List<String> outcomes = request.outcomes();
        outcomes.forEach(outcome -> CohortVariables.requireKnown(
                members, request.settings().without(outcome).variables(outcome)));
        Gathered<Features> data = cohorts.gatherReadings(
                        members,
                        request.settings().selection(),
                        progress.stage(0, 0.3),
                        selected -> features(selected, request))
                .without((subject, features) -> outcomes.stream()
                                .allMatch(outcome ->
                                        missing(subject, request, outcome).isPresent())
                        ? missing(subject, request, outcomes.get(0))
                        : Optional.empty());
        List<LadderResult> results = Lists.of(
                outcomes.size(),
                i -> fitLadder(
                        data,
                        request,
                        outcomes.get(i),
                        progress.stage(0.3 + 0.7 * i / outcomes.size(), 0.3 + 0.7 * (i + 1) / outcomes.size())));
        Ladder summary = new Ladder(results.stream().map(LadderResult::ladder).toList());
        List<Warning> warnings = Lists.concat(
                data.warnings(),
                Profiles.intervalWarnings(
                        data.values().stream().map(Features::profile).toList()));
        return new Computed<>(
                summary,
                null,
                data.rows((subject, i) -> results.stream()
                        .map(result -> result.rows()
                                .getOrDefault(
                                        subject,
                                        new Ladder.LadderSubject(
                                                subject.id(), result.ladder().outcome(), null, null, new double[0])))
                        .toList()),
                data.leftOut(),
                warnings,
                Digest.of(results.stream().map(LadderResult::digest).toList().toString()));
    }

    @Override
    protected StudyText describe(Study<Ladder, Ladder.LadderSubject> study) {
        return RegressionReports.ladder(study);
    }

    @Override
    protected Optional<Kept<Ladder, Void>> afterErasure(
            Ladder summary, Supplier<Void> model, Remaining<Ladder.LadderSubject> remaining) {
        return Kept.of(new Ladder(summary.outcomes().stream()
                .map(ladder -> ladder.afterErasure(remaining))
                .toList()));
    }

    private Features features(SelectedTrace selected, Request request) {
        Profile profile = profiles.of(selected, request.settings().smoothing());
        VariabilityMetrics moves = Metrics.of(
                        selected.trace(),
                        selected.zones(),
                        selected.period(),
                        GlucoseUnit.MG_DL,
                        EpisodeBasis.READINGS,
                        false,
                        new Absences())
                .variability();
        if (moves.auc() == null || moves.mage() == null || moves.conga1() == null) {
            throw Refusal.insufficient("The trace is too short or too flat for AUC, MAGE and CONGA1.");
        }
        Readings readings = Readings.of(selected.trace());
        return new Features(
                profile,
                new double[] {
                    moves.auc(),
                    moves.mage(),
                    moves.conga1(),
                    readings.percentAbove(Cut.of(request.aboveRangeMgDl(), GlucoseUnit.MG_DL))
                },
                new double[] {readings.mean(), readings.sd()});
    }

    private static Optional<String> missing(Subject subject, Request request, String outcome) {
        return CohortVariables.missing(
                subject, request.settings().without(outcome).variables(outcome));
    }

    private LadderResult fitLadder(Gathered<Features> all, Request request, String name, DoubleConsumer progress) {
        ModelSettings settings = request.settings().without(name);
        Gathered<Features> data = all.without((subject, features) -> missing(subject, request, name));
        List<Subject> subjects = data.subjects();
        Family family = Outcome.isBinary(subjects, name) ? Family.BINOMIAL : Family.GAUSSIAN;
        Outcome outcome = Outcome.of(subjects, name, family);
        CrossValidator validator = settings.validator(family, outcome, subjects);
        Set<Warning> warnings = new LinkedHashSet<>();
        List<CrossValidator.Validated> fits = new ArrayList<>();
        List<Predictors> predictors = List.of();
        for (int rung = 1; rung <= RUNGS.size(); rung++) {
            Terms terms = Terms.of(
                    subjects, settings.covariates(), List.of(Signal.values()).subList(0, Math.max(0, rung - 2)));
            int[] metrics = rung == 2 ? varyingMetrics(data, warnings) : new int[0];
            predictors = data.included().entrySet().stream()
                    .map(entry -> terms.predictors(
                                    entry.getKey().variables(), entry.getValue().profile())
                            .with(Vectors.pick(entry.getValue().metrics(), metrics)))
                    .toList();
            int done = rung - 1;
            fits.add(validator.validate(
                    predictors,
                    Stream.concat(
                                    terms.columnNames().stream(),
                                    Arrays.stream(metrics).mapToObj(METRICS::get))
                            .toList(),
                    terms.signals(),
                    workload,
                    share -> progress.accept((done + share) / RUNGS.size())));
            OutcomeModelJob.warnings(fits.get(done), validator)
                    .forEach(warning ->
                            warnings.add(new Warning(warning.code(), "Rung " + (done + 1) + ": " + warning.message())));
        }
        Optional<CrossValidator.Validated> simple = meanAndSd(data, settings, validator, warnings);
        List<Ladder.Rung> rungs = Lists.of(
                fits.size(),
                i -> new Ladder.Rung(
                        i + 1,
                        RUNGS.get(i),
                        fits.get(i).statistics(),
                        fits.get(i).crossValidation(),
                        i == 0 ? null : validator.gain(fits.get(i), fits.get(i - 1), settings.seed()),
                        i == 0 ? null : validator.gain(fits.get(i), fits.get(0), settings.seed()),
                        simple.map(rival -> validator.gain(fits.get(i), rival, settings.seed()))
                                .orElse(null)));
        Ladder.Rung rival = simple.map(fit -> new Ladder.Rung(
                        0,
                        "covariates, mean and SD",
                        fit.statistics(),
                        fit.crossValidation(),
                        null,
                        validator.gain(fit, fits.get(0), settings.seed()),
                        null))
                .orElse(null);
        Map<Subject, Ladder.LadderSubject> rows = new HashMap<>();
        IntStream.range(0, subjects.size())
                .forEach(i -> rows.put(
                        subjects.get(i),
                        new Ladder.LadderSubject(
                                subjects.get(i).id(),
                                name,
                                outcome.values()[i],
                                validator.folds()[i],
                                Vectors.of(fits, fit -> fit.heldOut()[i]))));
        return new LadderResult(
                new Ladder.OutcomeLadder(
                        name,
                        family,
                        outcome.event(),
                        rungs,
                        rival,
                        LadderConclusion.of(rungs, rival),
                        List.copyOf(warnings)),
                rows,
                OutcomeModelJob.digest(validator, predictors).hex());
    }

    /** Nothing if the covariates hold the mean or the SD already. */
    private Optional<CrossValidator.Validated> meanAndSd(
            Gathered<Features> data, ModelSettings settings, CrossValidator validator, Set<Warning> warnings) {
        Terms terms = Terms.of(data.subjects(), settings.covariates(), List.of());
        try {
            return Optional.of(validator.validate(
                    data.included().entrySet().stream()
                            .map(entry -> terms.predictors(entry.getKey().variables(), null)
                                    .with(entry.getValue().meanAndSd()))
                            .toList(),
                    Lists.concat(terms.columnNames(), List.of("mean glucose", "SD of glucose")),
                    List.of(),
                    workload,
                    share -> {}));
        } catch (Refusal refusal) {
            warnings.add(
                    new Warning(WarningCode.CONSTANT_METRIC, "There is no model of mean and SD. " + refusal.detail()));
            return Optional.empty();
        }
    }

    /** In a healthy cohort nobody may spend time above range. */
    private static int[] varyingMetrics(Gathered<Features> data, Set<Warning> warnings) {
        double[][] columns =
                Vectors.transpose(data.values().stream().map(Features::metrics).toArray(double[][]::new));
        IntStream.range(0, columns.length)
                .filter(k -> Stats.isConstant(columns[k]))
                .forEach(k -> warnings.add(new Warning(
                        WarningCode.CONSTANT_METRIC,
                        "Rung 2 leaves out " + METRICS.get(k) + ", which is the same for every subject.")));
        return Resampling.where(columns.length, k -> !Stats.isConstant(columns[k]));
    }
}

package org.glucoscope.glucodensity.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.glucoscope.glucodensity.regression.method.FitStatistics;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Inline;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.springframework.stereotype.Service;

/** Trains, validates and stores an outcome model. */
@Service
class OutcomeModelJob
        extends StudyType<OutcomeModelJob.Request, OutcomeModel, OutcomeModel.FittedSubject, FittedModel> {
    record Request(
            String cohort,
            String outcome,
            Family family,
            List<Signal> signals,
            @Inline ModelSettings settings) implements StudyType.Request {}

    static final JobKind<Request> JOB = new JobKind<>("outcome-model", Request.class);

    private static final int EVENTS_PER_PARAMETER = 10;

    /** A profile is 2.5 kB. The rest is for their variables and predictions, and for another job beside this one. */
    private static final int HEAP_BYTES_PER_SUBJECT = 15_000;

    private final CohortWork cohorts;
    private final Profiles profiles;

    private final Workload workload;

    OutcomeModelJob(CohortWork cohorts, Profiles profiles, Workload workload) {
        super(OutcomeModel.KIND, JOB, Regression.VERSION);
        this.cohorts = cohorts.needing(HEAP_BYTES_PER_SUBJECT);
        this.profiles = profiles;

        this.workload = workload;
    }

    @Override
    protected Optional<Function<Subject, ?>> sharedWork(Request request) {
        ModelSettings settings = request.settings();
        return request.signals().isEmpty()
                ? Optional.empty()
                : Optional.of(member -> profiles.of(member, settings.selection(), settings.smoothing()));
    }

    @Override
    protected Computed<OutcomeModel, OutcomeModel.FittedSubject, FittedModel> compute(
            List<Subject> members, Request request, Progress progress) {
        ModelSettings settings = request.settings();

        List<String> needed = settings.variables(request.outcome());
        CohortVariables.requireKnown(members, needed);
        Gathered<Optional<Profile>> data = request.signals().isEmpty()
                ? cohorts.gather(members, progress.stage(0, 0.7), subject -> {
                    CohortVariables.require(subject, needed);
                    return Optional.empty();
                })
                : cohorts.gatherReadings(
                        members,
                        settings.selection(),
                        progress.stage(0, 0.7),
                        subject -> CohortVariables.require(subject, needed),
                        selected -> Optional.of(profiles.of(selected, settings.smoothing())));
        List<Subject> subjects = data.subjects();
        Outcome outcome = Outcome.of(subjects, request.outcome(), request.family());
        CrossValidator validator = settings.validator(request.family(), outcome, subjects);
        Terms terms = Terms.of(subjects, settings.covariates(), request.signals());
        List<Predictors> predictors = data.included().entrySet().stream()
                .map(entry -> terms.predictors(
                        entry.getKey().variables(), entry.getValue().orElse(null)))
                .toList();
        CrossValidator.Validated fit =
                validator.validate(predictors, terms.columnNames(), terms.signals(), workload, progress.stage(0.7, 1));

        List<Profile> used = data.values().stream().flatMap(Optional::stream).toList();
        List<Warning> warnings = Stream.of(data.warnings(), Profiles.intervalWarnings(used), warnings(fit, validator))
                .flatMap(List::stream)
                .toList();
        OutcomeModel summary = new OutcomeModel(
                request.outcome(),
                request.family(),
                outcome.event(),
                fit.statistics(),
                Lists.of(
                        terms.signals().size(),
                        i -> new OutcomeModel.SignalTerm(
                                terms.signals().get(i), fit.model().signalEdf()[i])),
                fit.crossValidation());
        FittedModel model = FittedModel.of(request.outcome(), terms, fit.model(), settings.smoothing(), used);
        return new Computed<>(
                summary,
                model,
                data.rows((subject, i) -> List.of(new OutcomeModel.FittedSubject(
                        subject.id(),
                        outcome.values()[i],
                        fit.fitted()[i],
                        fit.heldOut()[i],
                        validator.folds()[i]))),
                data.leftOut(),
                warnings,
                digest(validator, predictors).hex());
    }

    @Override
    protected StudyText describe(Study<OutcomeModel, OutcomeModel.FittedSubject> study) {
        return RegressionReports.model(study);
    }

    @Override
    protected Optional<Kept<OutcomeModel, FittedModel>> afterErasure(
            OutcomeModel summary, Supplier<FittedModel> model, Remaining<OutcomeModel.FittedSubject> remaining) {
        FittedModel kept = model.get().afterErasure(remaining);
        FitStatistics fit = summary.fit()
                .with(FitStatistics.coefficients(kept.regression(), kept.terms().columnNames()));
        return Optional.of(new Kept<>(
                new OutcomeModel(
                        summary.outcome(),
                        summary.family(),
                        summary.event(),
                        fit,
                        summary.signals(),
                        summary.crossValidation()),
                kept));
    }

    static Digest digest(CrossValidator validator, List<Predictors> predictors) {
        Digest digest = new Digest().add(validator.outcomes());
        predictors.forEach(subject -> {
            digest.add(subject.covariates());
            subject.quantiles().forEach(digest::add);
        });
        return digest;
    }

    static List<Warning> warnings(CrossValidator.Validated fit, CrossValidator validator) {
        List<Warning> warnings = new ArrayList<>();
        int n = validator.outcomes().length;
        double events = Math.min(Stats.sum(validator.outcomes()), n - Stats.sum(validator.outcomes()));
        if (fit.model().family() == Family.BINOMIAL
                && events < EVENTS_PER_PARAMETER * (fit.model().edf() - 1.01)) {
            warnings.add(new Warning(
                    WarningCode.FEW_EVENTS,
                    "The rarer outcome occurs only " + (int) events
                            + " times, fewer than ten for each degree of freedom. The estimates are unstable."));
        }
        if (fit.model().separated()) {
            warnings.add(
                    new Warning(
                            WarningCode.SEPARATION,
                            "The terms predict some outcomes perfectly. A weak prior keeps the estimates finite; do not rely on their size."));
        }
        if (fit.statistics().adjustedR2() - fit.crossValidation().r2() > 0.15) {
            warnings.add(
                    new Warning(
                            WarningCode.OVERFITTED,
                            "The model does much worse on held-out subjects than its adjusted R² suggests. Quote the cross-validated figures."));
        }
        return warnings;
    }
}

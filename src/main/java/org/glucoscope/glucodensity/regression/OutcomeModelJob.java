package org.glucoscope.glucodensity.regression;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.glucodensity.regression.method.RegressionTrainer;
import org.glucoscope.glucodensity.regression.method.Sample;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.StudyStore;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Digest;
import org.glucoscope.trace.Warning;
import org.springframework.stereotype.Service;

/** Trains, validates and stores an outcome model. */
@Service
class OutcomeModelJob implements JobHandler<OutcomeModelJob.Request> {
    record Request(
            String cohort,
            String outcome,
            Family family,
            List<Signal> signals,
            @JsonUnwrapped ModelSettings settings) {}

    static final JobKind<Request> KIND = new JobKind<>("outcome-model", Request.class);

    private static final int EVENTS_PER_PARAMETER = 10;

    private final CohortWork cohorts;
    private final Profiles profiles;
    private final StudyStore studies;
    private final Workload workload;

    OutcomeModelJob(CohortWork cohorts, Profiles profiles, StudyStore studies, Workload workload) {
        this.cohorts = cohorts;
        this.profiles = profiles;
        this.studies = studies;
        this.workload = workload;
    }

    @Override
    public JobKind<Request> kind() {
        return KIND;
    }

    @Override
    public List<Runnable> parts(Tenant tenant, Request request) {
        return request.signals().isEmpty()
                ? List.of()
                : cohorts.parts(
                        tenant,
                        request.cohort(),
                        member -> profiles.of(
                                member,
                                request.settings().selection(),
                                request.settings().smoothing()));
    }

    @Override
    public void run(JobContext job, Request request) {
        ModelSettings settings = request.settings();
        List<Subject> members = cohorts.members(job.tenant(), request.cohort());
        List<String> needed = settings.variables(request.outcome());
        CohortVariables.requireKnown(members, needed);
        Gathered<Optional<Profile>> data = cohorts.gather(members, job.stage(0, 0.7), subject -> {
            CohortVariables.require(subject, needed);
            return request.signals().isEmpty()
                    ? Optional.empty()
                    : Optional.of(profiles.of(subject, settings.selection(), settings.smoothing()));
        });
        List<Subject> subjects = data.subjects();
        Outcome outcome = Outcome.of(subjects, request.outcome(), request.family());
        Sample sample = Sample.of(
                new RegressionTrainer(request.family(), settings.criterion()),
                outcome.values(),
                CohortVariables.groups(subjects, settings.groupBy()),
                settings.folds(),
                settings.seed());
        Terms terms = Terms.of(subjects, settings.covariates(), request.signals());
        List<Predictors> predictors = data.included().entrySet().stream()
                .map(entry -> terms.predictors(
                        entry.getKey().variables(), entry.getValue().orElse(null)))
                .toList();
        Sample.Validated fit =
                sample.validate(predictors, terms.columnNames(), terms.signals(), workload, job.stage(0.7, 1));

        List<Profile> used = data.values().stream().flatMap(Optional::stream).toList();
        List<Warning> warnings = Stream.of(data.warnings(), Profiles.intervalWarnings(used), warnings(fit, sample))
                .flatMap(List::stream)
                .toList();
        OutcomeModel summary = new OutcomeModel(
                request.outcome(),
                request.family(),
                outcome.event(),
                fit.statistics(),
                IntStream.range(0, terms.signals().size())
                        .mapToObj(i -> new OutcomeModel.SignalTerm(
                                terms.signals().get(i), fit.model().signalEdf()[i]))
                        .toList(),
                fit.crossValidation(),
                warnings,
                Provenance.of(
                        "outcome-model",
                        Regression.VERSION,
                        request,
                        digest(sample, predictors).hex()));
        FittedModel model = FittedModel.of(request.outcome(), terms, fit.model(), settings.smoothing(), used);
        studies.commit(
                job,
                new StudyStore.Draft<>(
                        OutcomeModel.KIND,
                        request.cohort(),
                        summary,
                        model,
                        data.rows((subject, i) -> List.of(new OutcomeModel.FittedSubject(
                                subject.id(),
                                outcome.values()[i],
                                fit.fitted()[i],
                                fit.heldOut()[i],
                                sample.folds()[i]))),
                        data.leftOut()));
    }

    static Digest digest(Sample sample, List<Predictors> predictors) {
        Digest digest = new Digest().add(sample.outcomes());
        predictors.forEach(subject -> {
            digest.add(subject.covariates());
            subject.quantiles().forEach(digest::add);
        });
        return digest;
    }

    static List<Warning> warnings(Sample.Validated fit, Sample sample) {
        List<Warning> warnings = new ArrayList<>();
        int n = sample.outcomes().length;
        double events = Math.min(Stats.sum(sample.outcomes()), n - Stats.sum(sample.outcomes()));
        if (fit.model().family() == Family.BINOMIAL
                && events < EVENTS_PER_PARAMETER * (fit.model().edf() - 1.01)) {
            warnings.add(new Warning(
                    "FEW_EVENTS",
                    "The rarer outcome occurs only " + (int) events
                            + " times, fewer than ten for each degree of freedom. The estimates are unstable."));
        }
        if (fit.model().separated()) {
            warnings.add(
                    new Warning(
                            "SEPARATION",
                            "The terms predict some outcomes perfectly. A weak prior keeps the estimates finite; do not rely on their size."));
        }
        if (fit.statistics().adjustedR2() - fit.crossValidation().r2() > 0.15) {
            warnings.add(
                    new Warning(
                            "OVERFITTED",
                            "The model does much worse on held-out subjects than its adjusted R² suggests. Quote the cross-validated figures."));
        }
        return warnings;
    }
}

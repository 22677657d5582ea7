package org.glucoscope.glucodensity.wasserstein;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.CrossValidator;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.RegressionTrainer;
import org.glucoscope.glucodensity.wasserstein.method.KernelRegression;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Inline;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.studies.Trained;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Regresses an outcome on a distribution through a kernel, and predicts from the training subjects who are still held. */
@Service
class KernelModels
        extends StudyType<
                KernelModels.Request, KernelModels.KernelModel, KernelModels.KernelSubject, KernelModels.Fitted> {
    /** The kernel-weighted mean of the training outcomes, or kernel ridge regression. */
    enum KernelMethod {
        KERNEL,
        KERNEL_RIDGE
    }

    record Request(
            String cohort,
            String outcome,
            KernelMethod method,
            @Nullable String groupBy,
            long seed,
            Curves.Choice curves)
            implements StudyType.Request {}

    /**
     * A kernel regression of an outcome on a distribution.
     *
     * @param outcome The variable that it predicts.
     * @param n The number of subjects.
     * @param unit The unit of the quantiles and the bandwidth.
     * @param bandwidth The SD of the Gaussian kernel, chosen by leaving one out.
     * @param ridge The penalty of kernel ridge regression, chosen likewise.
     * @param r2 The cross-validated R², over five folds with both chosen afresh in each.
     * @param rmse The cross-validated root mean squared error.
     */
    record KernelModel(
            String outcome,
            int n,
            String unit,
            double bandwidth,
            @Nullable Double ridge,
            double r2,
            double rmse) {
        KernelRegression settings() {
            return new KernelRegression(bandwidth, ridge);
        }
    }

    /**
     * One subject of a kernel model.
     *
     * @param subject Their id.
     * @param observed Their outcome.
     * @param heldOut The prediction of the model that was trained without their fold.
     * @param quantiles Their quantile function.
     */
    record KernelSubject(String subject, double observed, double heldOut, double[] quantiles) {}

    /**
     * A kernel model's prediction.
     *
     * @param subject The subject's id.
     * @param predicted Their predicted outcome, with an interval from the 2.5th and 97.5th percentiles of the held-out errors.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record KernelPrediction(String subject, Estimate predicted, List<Warning> warnings, Provenance provenance) {}

    /** The stored form. The weights are in the order of the rows; release 0.1.0 stored none. */
    record Fitted(@Inline Curves.Choice curves, double @Nullable [] weights) {}

    static final JobKind<Request> JOB = new JobKind<>("kernel-model", Request.class);
    static final StudyKind<KernelModel, KernelSubject, Fitted> KIND =
            new StudyKind<>("kernel-models", KernelModel.class, KernelSubject[].class, Fitted.class);

    private static final int FOLDS = 5;
    private static final int FEWEST = 10;
    private static final int MOST = 1000;

    private final CurveSource source;
    private final Studies studies;
    private final Workload workload;

    KernelModels(CurveSource source, Studies studies, Workload workload) {
        super(KIND, JOB, CurveSource.VERSION);
        this.source = source;
        this.studies = studies;
        this.workload = workload;
    }

    @Override
    protected Computed<KernelModel, KernelSubject, Fitted> compute(
            List<Subject> members, Request request, Progress progress) {
        List<String> variables = Stream.concat(Stream.of(request.outcome()), Stream.ofNullable(request.groupBy()))
                .toList();
        Gathered<Profile> data =
                source.gather(members, request.curves(), variables, FEWEST, MOST, progress.stage(0, 0.4));
        double[] outcomes = CohortVariables.numbers(data.subjects(), request.outcome());
        CrossValidator sample = CrossValidator.of(
                new RegressionTrainer(Family.GAUSSIAN, Criterion.REML),
                outcomes,
                CohortVariables.groups(data.subjects(), request.groupBy()),
                FOLDS,
                request.seed());
        List<double[]> curves = request.curves().of(data);
        boolean withRidge = request.method() == KernelMethod.KERNEL_RIDGE;
        int[] folds = sample.folds();
        List<ToDoubleFunction<double[]>> byFold = workload.map(sample.foldCount(), progress.stage(0.4, 0.9), fold -> {
            int[] rows = Resampling.where(folds.length, i -> folds[i] != fold);
            List<double[]> training = Lists.pick(curves, rows);
            double[] known = Vectors.pick(outcomes, rows);
            KernelRegression settings = KernelRegression.tune(Wasserstein.distances(training), known, withRidge);
            double[] weights = settings.train(training, known);
            return curve -> settings.predict(Wasserstein.distances(curve, training), known, weights);
        });
        double[] heldOut = Vectors.of(folds.length, i -> byFold.get(folds[i]).applyAsDouble(curves.get(i)));
        KernelRegression tuned = KernelRegression.tune(Wasserstein.distances(curves), outcomes, withRidge);
        KernelModel summary = new KernelModel(
                request.outcome(),
                outcomes.length,
                request.curves().unit(),
                tuned.bandwidth(),
                tuned.ridge(),
                CrossValidation.r2(outcomes, heldOut),
                Stats.rootMeanSquareError(outcomes, heldOut));
        return new Computed<>(
                summary,
                new Fitted(request.curves(), tuned.train(curves, outcomes)),
                data.rows((subject, i) ->
                        List.of(new KernelSubject(subject.id(), outcomes[i], heldOut[i], curves.get(i)))),
                data.leftOut(),
                CohortProfiles.warnings(data),
                CurveSource.digest(data, variables));
    }

    @Override
    protected StudyText describe(Study<KernelModel, KernelSubject> study) {
        return CurveReports.kernelModel(study);
    }

    /** The weights carry every outcome, so they are fitted again to the rows that remain. */
    @Override
    protected Optional<Kept<KernelModel, Fitted>> afterErasure(
            KernelModel summary, Supplier<Fitted> model, Remaining<KernelSubject> remaining) {
        return Optional.of(
                new Kept<>(summary, new Fitted(model.get().curves(), weights(summary, remaining.allRows()))));
    }

    KernelPrediction predict(Tenant tenant, UUID id, CurveSource.SubjectQuestion question) {
        Trained<KernelModel, KernelSubject, Fitted> study = studies.trainedWithRows(tenant, KIND, id);
        CurveSource.Asked asked =
                source.ask(tenant, KIND.path(), study, study.model().curves(), question);
        List<KernelSubject> training = study.rows();
        if (training.size() < FEWEST / 2) {
            throw Refusal.insufficient("Too many subjects of this model have been erased.");
        }
        double predicted = study.summary()
                .settings()
                .predict(
                        Wasserstein.distances(asked.curve(), curves(training)),
                        outcomes(training),
                        Objects.requireNonNullElseGet(
                                study.model().weights(), () -> weights(study.summary(), training)));
        return new KernelPrediction(
                asked.subject(),
                Estimate.of(predicted, Vectors.of(training, row -> predicted + row.observed() - row.heldOut())),
                asked.warnings(),
                asked.provenance());
    }

    private static double[] weights(KernelModel summary, List<KernelSubject> rows) {
        return summary.settings().train(curves(rows), outcomes(rows));
    }

    private static List<double[]> curves(List<KernelSubject> rows) {
        return rows.stream().map(KernelSubject::quantiles).toList();
    }

    private static double[] outcomes(List<KernelSubject> rows) {
        return Vectors.of(rows, KernelSubject::observed);
    }
}

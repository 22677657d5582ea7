package org.glucoscope.glucodensity.wasserstein;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.regression.ModelUpgrades;
import org.glucoscope.glucodensity.regression.Terms;
import org.glucoscope.glucodensity.wasserstein.method.DistributionRegression;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.refusals.ProblemCode;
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
import org.glucoscope.subjects.Variables;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Regresses a distribution on covariates. */
@Service
class DistributionModels
        extends StudyType<
                DistributionModels.Request,
                DistributionModels.DistributionModel,
                DistributionModels.DistributionSubject,
                DistributionModels.Fitted> {
    record Request(String cohort, List<String> covariates, long seed, Curves.Choice curves)
            implements StudyType.Request {}

    /**
     * A regression of a quantile function on covariates.
     *
     * @param n The number of subjects.
     * @param unit The unit of the quantiles.
     * @param probabilities 0.005, 0.015 and so on to 0.995.
     * @param mean The quantile function at the covariates' means.
     * @param effects For each covariate, or level of a category, the change in each quantile for one unit.
     * @param r2 The share of the Wasserstein variance that is explained.
     * @param crossValidatedR2 The same on held-out subjects, over five folds; null if a fold leaves the covariates collinear.
     */
    record DistributionModel(
            int n,
            String unit,
            double[] probabilities,
            double[] mean,
            Map<String, double[]> effects,
            @Nullable Double r2,
            @Nullable Double crossValidatedR2) {}

    /**
     * One subject of a distribution model.
     *
     * @param subject Their id.
     * @param residual The Wasserstein distance from their fitted distribution.
     */
    record DistributionSubject(String subject, double residual) {}

    /**
     * The distribution that a model expects.
     *
     * @param unit The unit of the quantiles.
     * @param probabilities 0.005, 0.015 and so on to 0.995.
     * @param quantiles One for each probability.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record DistributionPrediction(
            String unit, double[] probabilities, double[] quantiles, List<Warning> warnings, Provenance provenance) {}

    /** The stored form. */
    record Fitted(Terms terms, DistributionRegression regression, String unit) {}

    static final JobKind<Request> JOB = new JobKind<>("distribution-model", Request.class);
    static final StudyKind<DistributionModel, DistributionSubject, Fitted> KIND = new StudyKind<>(
            "distribution-models",
            2,
            DistributionModel.class,
            DistributionSubject[].class,
            Fitted.class,
            ModelUpgrades::addUnknownSizes);

    private static final int FOLDS = 5;

    private final CurveSource source;
    private final Studies studies;

    DistributionModels(CurveSource source, Studies studies) {
        super(KIND, JOB, CurveSource.VERSION);
        this.source = source;
        this.studies = studies;
    }

    @Override
    protected Computed<DistributionModel, DistributionSubject, Fitted> compute(
            List<Subject> members, Request request, Progress progress) {
        Gathered<Profile> data = source.gather(
                members,
                request.curves(),
                request.covariates(),
                request.covariates().size() + FOLDS,
                Integer.MAX_VALUE,
                progress.stage(0, 0.9));
        Terms terms = Terms.of(data.subjects(), request.covariates(), List.of());
        List<double[]> x = data.subjects().stream()
                .map(subject -> terms.columns(subject.variables()))
                .toList();
        List<double[]> curves = request.curves().of(data);
        DistributionRegression fit = DistributionRegression.fit(x, curves)
                .orElseThrow(() -> new Refusal(
                        ProblemCode.COLLINEAR_COVARIATES,
                        "One covariate is a linear combination of the others. Leave it out."));
        int n = x.size();
        int[] folds = Resampling.folds(IntStream.range(0, n).toArray(), FOLDS, request.seed());
        List<Optional<DistributionRegression>> byFold = IntStream.range(0, FOLDS)
                .mapToObj(fold -> Resampling.where(n, i -> folds[i] != fold))
                .map(rows -> DistributionRegression.fit(Lists.pick(x, rows), Lists.pick(curves, rows)))
                .toList();
        double[] residuals = Vectors.of(n, i -> Wasserstein.distance(curves.get(i), fit.predict(x.get(i))));
        double[] heldOut = Vectors.of(
                n,
                i -> byFold.get(folds[i])
                        .map(model -> Wasserstein.distance(curves.get(i), model.predict(x.get(i))))
                        .orElse(Double.NaN));
        double total = n * Wasserstein.variance(curves);

        DistributionModel summary = new DistributionModel(
                n,
                request.curves().unit(),
                Profile.probabilities(),
                fit.meanCurve(),
                effects(terms, fit),
                Stats.orNull(1 - Vectors.dot(residuals, residuals) / total),
                Stats.orNull(1 - Vectors.dot(heldOut, heldOut) / total));
        return new Computed<>(
                summary,
                new Fitted(terms, fit, request.curves().unit()),
                data.rows((subject, i) -> List.of(new DistributionSubject(subject.id(), residuals[i]))),
                data.leftOut(),
                CohortProfiles.warnings(data),
                CurveSource.digest(data, request.covariates()));
    }

    @Override
    protected StudyText describe(Study<DistributionModel, DistributionSubject> study) {
        return CurveReports.distributionModel(study);
    }

    /** The effect of a category of one is that person's curve. */
    @Override
    protected Optional<Kept<DistributionModel, Fitted>> afterErasure(
            DistributionModel summary, Supplier<Fitted> model, Remaining<DistributionSubject> remaining) {
        Fitted before = model.get();
        Terms terms = before.terms().afterErasure(remaining);
        if (terms.equals(before.terms())) {
            return Kept.of(summary);
        }
        DistributionRegression fit = before.regression()
                .recoded(
                        before.terms().recodingAs(terms),
                        before.terms().meansAs(terms, before.regression().means()));
        return Optional.of(new Kept<>(
                new DistributionModel(
                        summary.n(),
                        summary.unit(),
                        summary.probabilities(),
                        fit.meanCurve(),
                        effects(terms, fit),
                        summary.r2(),
                        summary.crossValidatedR2()),
                new Fitted(terms, fit, before.unit())));
    }

    private static Map<String, double[]> effects(Terms terms, DistributionRegression fit) {
        Map<String, double[]> effects = new LinkedHashMap<>();
        terms.columnNames().forEach(name -> effects.put(name, fit.slopes()[effects.size()]));
        return effects;
    }

    DistributionPrediction predict(Tenant tenant, UUID id, Variables variables) {
        Trained<DistributionModel, DistributionSubject, Fitted> study = studies.trained(tenant, KIND, id);
        Fitted model = study.model();
        double[] columns = model.terms().columns(variables);
        return new DistributionPrediction(
                model.unit(),
                Profile.probabilities(),
                model.regression().predict(columns),
                Lists.concat(study.warnings(), Terms.extrapolation(model.terms().outside(variables))),
                study.provenance(
                        KIND.path(),
                        CurveSource.VERSION,
                        Map.of("study", id),
                        new Digest().add(columns).hex()));
    }
}

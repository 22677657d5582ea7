package org.glucoscope.glucodensity.regression;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.FitStatistics;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.LeftOut;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.Study;
import org.glucoscope.results.StudyHead;
import org.glucoscope.results.StudyKind;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;

/**
 * An outcome model.
 *
 * @param head Which study it is.
 * @param summary What it found.
 * @param subjects The subjects that it was trained on.
 * @param leftOut The members that could not be used.
 */
record OutcomeModel(
        @JsonUnwrapped StudyHead head,
        @JsonUnwrapped Summary summary,
        List<FittedSubject> subjects,
        List<LeftOut> leftOut)
        implements Tabular {
    static final StudyKind<Summary, FittedSubject> KIND =
            new StudyKind<>("outcome-models", 1, Summary.class, FittedSubject[].class);

    /**
     * What a model found.
     *
     * @param outcome The variable that it predicts.
     * @param family The outcome's distribution.
     * @param event For a binary outcome, the value whose probability is predicted.
     * @param fit How well it fits.
     * @param signals Its distributional terms.
     * @param crossValidation How well it predicts subjects that it has not seen.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record Summary(
            String outcome,
            Family family,
            @Nullable String event,
            @JsonUnwrapped FitStatistics fit,
            List<SignalTerm> signals,
            CrossValidation crossValidation,
            List<Warning> warnings,
            Provenance provenance) {}

    /**
     * One signal's part in a model.
     *
     * @param signal The signal.
     * @param edf The effective degrees of freedom of its surface; 2 means that it is linear in the quantiles.
     */
    record SignalTerm(Signal signal, double edf) {}

    /**
     * One subject's part in a model.
     *
     * @param subject Their id.
     * @param observed Their outcome.
     * @param fitted The model's value for them.
     * @param heldOut The prediction of the model that was trained without their fold.
     * @param fold Their fold, from 0.
     */
    record FittedSubject(String subject, double observed, double fitted, double heldOut, int fold) {}

    /**
     * What predictions need. This is the stored form of a model, format 1.
     *
     * @param intervals The sensor intervals of the training subjects, in minutes.
     * @param support For each signal, the 0, 2.5, 50, 97.5 and 100 % points across training subjects of each quantile.
     */
    record Fitted(
            String outcome,
            Terms terms,
            Regression regression,
            Smoothing smoothing,
            List<Integer> intervals,
            List<double[][]> support) {}

    static OutcomeModel of(Study<Summary, FittedSubject> study) {
        return new OutcomeModel(study.head(), study.summary(), study.rows(), study.leftOut());
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row("subject", "observed", "fitted", "heldOut", "fold");
        subjects.forEach(row -> csv.row(row.subject(), row.observed(), row.fitted(), row.heldOut(), row.fold()));
    }
}

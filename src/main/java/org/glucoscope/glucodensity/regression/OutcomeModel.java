package org.glucoscope.glucodensity.regression;

import java.util.List;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.FitStatistics;
import org.glucoscope.records.Inline;
import org.glucoscope.studies.StudyKind;
import org.jspecify.annotations.Nullable;

/**
 * What an outcome model found.
 *
 * @param outcome The variable that it predicts.
 * @param family The outcome's distribution.
 * @param event For a binary outcome, the value whose probability is predicted.
 * @param fit How well it fits.
 * @param signals Its distributional terms.
 * @param crossValidation How well it predicts subjects that it has not seen.
 */
record OutcomeModel(
        String outcome,
        Family family,
        @Nullable String event,
        @Inline FitStatistics fit,
        List<SignalTerm> signals,
        CrossValidation crossValidation) {
    static final StudyKind<OutcomeModel, FittedSubject, FittedModel> KIND = new StudyKind<>(
            "outcome-models",
            2,
            OutcomeModel.class,
            FittedSubject[].class,
            FittedModel.class,
            ModelUpgrades::ofOutcomeModel);

    /**
     * One signal's part in a model.
     *
     * @param signal The signal.
     * @param edf The effective degrees of freedom of its surface; 2 means that it is linear in the quantiles, and 0 that selectSignals removed it.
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
}

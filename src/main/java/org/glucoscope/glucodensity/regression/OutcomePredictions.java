package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.platform.Tenant;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Trained;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Applies a stored outcome model to a subject. */
@Service
class OutcomePredictions {
    /**
     * Whom to predict for.
     *
     * @param subject The id of a stored subject.
     * @param level The coverage of the interval. Default 0.95.
     * @param selection Which of their readings to use. Default: all.
     */
    record OutcomeQuestion(
            String subject,
            @Between(min = 0.5, max = 0.999) @Nullable Double level,
            @Nullable Selection selection) {}

    /**
     * A model's prediction for a subject.
     *
     * @param subject Their id.
     * @param outcome The variable predicted.
     * @param predicted Its expected value, or for a binary outcome the probability of the event.
     * @param low The lower end of the interval: for a new observation, or for a binary outcome for the probability.
     * @param high The upper end.
     * @param level The interval's nominal coverage. The model's crossValidation gives the coverage that was measured.
     * @param standardError Of the expected value, or of the log odds.
     * @param outsideTrainingRange Whether a covariate or quantile lies beyond those that the model was trained on.
     * @param otherInterval Whether the sensor's interval differs from those of the training subjects.
     * @param warnings What limits the prediction.
     * @param provenance How it was made.
     */
    record OutcomePrediction(
            String subject,
            String outcome,
            double predicted,
            double low,
            double high,
            double level,
            double standardError,
            boolean outsideTrainingRange,
            boolean otherInterval,
            List<Warning> warnings,
            Provenance provenance) {}

    private final Studies studies;
    private final SubjectRepository subjects;
    private final Profiles profiles;
    private final Traces traces;

    OutcomePredictions(Studies studies, SubjectRepository subjects, Traces traces, Profiles profiles) {
        this.studies = studies;
        this.subjects = subjects;
        this.profiles = profiles;
        this.traces = traces;
    }

    OutcomePrediction predict(Tenant tenant, UUID modelId, OutcomeQuestion question) {
        Trained<?, ?, FittedModel> study = studies.trained(tenant, OutcomeModel.KIND, modelId);
        FittedModel model = study.model();
        double level = Check.between("level", question.level(), 0.95, 0.5, 0.999);
        Subject subject = subjects.get(tenant, Check.id("subject", Check.present("subject", question.subject())));
        Terms terms = model.terms();
        SelectedTrace selected = terms.signals().isEmpty()
                ? null
                : traces.select(subject, requireNonNullElse(question.selection(), Selection.EVERYTHING));
        Profile profile = selected == null ? null : profiles.of(selected, model.smoothing());
        Predictors predictors = terms.predictors(subject.variables(), profile);
        List<String> outside = Stream.concat(
                        terms.outside(subject.variables()).stream(),
                        IntStream.range(0, terms.signals().size())
                                .filter(i -> !model.regression().covers(predictors, i))
                                .mapToObj(i -> terms.signals().get(i).toString()))
                .toList();
        boolean otherInterval = profile != null && !model.intervals().contains(profile.intervalMinutes());

        List<Warning> warnings = new ArrayList<>(studies.warnings(study, subject));
        warnings.addAll(selected == null ? List.of() : selected.warnings());
        warnings.addAll(Terms.extrapolation(outside));
        if (otherInterval) {
            warnings.add(new Warning(
                    WarningCode.OTHER_INTERVAL,
                    "The model was trained on sensors with intervals of " + model.intervals()
                            + " minutes. Speed and acceleration depend on the device."));
        }
        Regression.Forecast forecast = model.regression().forecast(predictors, level);
        Digest input = new Digest().add(predictors.covariates());
        predictors.quantiles().forEach(input::add);
        return new OutcomePrediction(
                subject.id(),
                model.outcome(),
                forecast.value(),
                forecast.low(),
                forecast.high(),
                level,
                forecast.standardError(),
                !outside.isEmpty(),
                otherInterval,
                warnings,
                study.provenance(
                        "outcome-prediction",
                        Regression.VERSION,
                        Map.of(
                                "model",
                                modelId,
                                "level",
                                level,
                                "selection",
                                requireNonNullElse(question.selection(), Selection.EVERYTHING)),
                        input.hex()));
    }
}

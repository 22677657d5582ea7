package org.glucoscope.glucodensity.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.glucoscope.glucodensity.regression.method.Coefficient;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.FitStatistics;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The five models of the paper's table 2, for each outcome on the same subjects and folds.
 *
 * @param outcomes One ladder for each outcome.
 */
record Ladder(List<OutcomeLadder> outcomes) implements Tabular {
    static final StudyKind<Ladder, LadderSubject, Void> KIND =
            new StudyKind<>("ladders", Ladder.class, LadderSubject[].class, Void.class);

    /**
     * The ladder of one outcome.
     *
     * @param outcome The variable.
     * @param family BINOMIAL if it has two values, or else GAUSSIAN.
     * @param event For a binary outcome, the value whose probability is predicted.
     * @param rungs The five models.
     * @param meanAndSd The model to beat: the covariates with the mean and SD of glucose. Null if they hold those already, and in older ladders.
     * @param conclusion What the held-out errors support, in one sentence. Null in older ladders.
     * @param warnings What limits them.
     */
    record OutcomeLadder(
            String outcome,
            Family family,
            @Nullable String event,
            List<Rung> rungs,
            @Nullable Rung meanAndSd,
            @Nullable String conclusion,
            List<Warning> warnings) {
        OutcomeLadder afterErasure(Remaining<LadderSubject> all) {
            Remaining<?> remaining = all.among(row -> row.outcome().equals(outcome) && row.observed() != null);
            return new OutcomeLadder(
                    outcome,
                    family,
                    event,
                    rungs.stream().map(rung -> rung.afterErasure(remaining)).toList(),
                    meanAndSd == null ? null : meanAndSd.afterErasure(remaining),
                    conclusion,
                    warnings);
        }
    }

    /**
     * One model of a ladder. The intervals come from resampling subjects' held-out errors and the repeats. With one repeat they leave out the luck of the split.
     *
     * @param rung From 1 to 5; 0 for the model of mean and SD.
     * @param terms What it holds.
     * @param fit How well it fits.
     * @param crossValidation How well it predicts subjects that it has not seen.
     * @param gainOverPrevious Its cross-validated R² minus that of the rung before.
     * @param gainOverCovariates Its cross-validated R² minus that of rung 1.
     * @param gainOverMeanAndSd Its cross-validated R² minus that of the model of mean and SD.
     */
    record Rung(
            int rung,
            String terms,
            @Inline FitStatistics fit,
            CrossValidation crossValidation,
            @Nullable Estimate gainOverPrevious,
            @Nullable Estimate gainOverCovariates,
            @Nullable Estimate gainOverMeanAndSd) {
        /** Without the coefficients of a category that is left too small. For a reference, those are the intercept and all of its variable's. */
        Rung afterErasure(Remaining<?> remaining) {
            List<Coefficient> kept = new ArrayList<>(fit.coefficients());
            Map<String, List<String>> levels = kept.stream()
                    .map(coefficient -> coefficient.name().split("=", 2))
                    .filter(parts -> parts.length == 2)
                    .collect(Collectors.groupingBy(
                            parts -> parts[0], Collectors.mapping(parts -> parts[1], Collectors.toList())));
            levels.forEach((name, listed) -> {
                boolean reference = remaining.tooFew(
                        variables -> variables.get(name) instanceof String level && !listed.contains(level));
                listed.stream()
                        .filter(level -> reference || remaining.tooFew(variables -> level.equals(variables.get(name))))
                        .forEach(level ->
                                kept.removeIf(coefficient -> coefficient.name().equals(name + "=" + level)));
                kept.removeIf(coefficient -> reference && coefficient.name().equals(Coefficient.INTERCEPT));
            });
            if (kept.removeIf(
                    coefficient -> remaining.commonOfTwo(coefficient.name()).isPresent())) {
                kept.removeIf(coefficient -> coefficient.name().equals(Coefficient.INTERCEPT));
            }
            return new Rung(
                    rung,
                    terms,
                    fit.with(kept),
                    crossValidation,
                    gainOverPrevious,
                    gainOverCovariates,
                    gainOverMeanAndSd);
        }
    }

    /**
     * One subject's part in one outcome's ladder.
     *
     * @param subject Their id.
     * @param outcome The variable.
     * @param observed Its value; null if they lack it or a covariate, and so are not in that ladder.
     * @param fold Their fold, from 0.
     * @param heldOut Each rung's prediction without their fold.
     */
    record LadderSubject(
            String subject,
            String outcome,
            @Nullable Double observed,
            @Nullable Integer fold,
            double[] heldOut) {}

    private record Line(String outcome, @Inline Rung rung) {}

    @Override
    public void writeTo(Csv csv) {
        csv.records(
                Line.class,
                outcomes.stream()
                        .flatMap(ladder -> ladder.rungs().stream().map(rung -> new Line(ladder.outcome(), rung)))
                        .toList());
    }
}

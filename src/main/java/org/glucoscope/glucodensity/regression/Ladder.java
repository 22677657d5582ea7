package org.glucoscope.glucodensity.regression;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.FitStatistics;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.StudyKind;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The five models of the paper's table 2, for each outcome on the same subjects and folds.
 *
 * @param outcomes One ladder for each outcome.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record Ladder(List<OutcomeLadder> outcomes, List<Warning> warnings, Provenance provenance) implements Tabular {
    static final StudyKind<Ladder, LadderSubject> KIND =
            new StudyKind<>("ladders", 1, Ladder.class, LadderSubject[].class);

    /**
     * The ladder of one outcome.
     *
     * @param outcome The variable.
     * @param family BINOMIAL if it has two values, or else GAUSSIAN.
     * @param event For a binary outcome, the value whose probability is predicted.
     * @param rungs The five models.
     * @param warnings What limits them.
     */
    record OutcomeLadder(
            String outcome, Family family, @Nullable String event, List<Rung> rungs, List<Warning> warnings) {}

    /**
     * One model of a ladder. The intervals come from resampling subjects' held-out errors; they leave out the variation from
     * training on other subjects, so they are somewhat narrow.
     *
     * @param rung From 1 to 5.
     * @param terms What it holds.
     * @param fit How well it fits.
     * @param crossValidation How well it predicts subjects that it has not seen.
     * @param gainOverPrevious Its cross-validated R² minus that of the rung before.
     * @param gainOverCovariates Its cross-validated R² minus that of rung 1.
     */
    record Rung(
            int rung,
            String terms,
            @JsonUnwrapped FitStatistics fit,
            CrossValidation crossValidation,
            @Nullable Estimate gainOverPrevious,
            @Nullable Estimate gainOverCovariates) {}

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

    private record Line(String outcome, @JsonUnwrapped Rung rung) {}

    @Override
    public void writeTo(Csv csv) {
        csv.records(
                Line.class,
                outcomes.stream()
                        .flatMap(ladder -> ladder.rungs().stream().map(rung -> new Line(ladder.outcome(), rung)))
                        .toList());
    }
}

package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.glucodensity.SmoothingOptions;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.glucodensity.regression.method.CrossValidator;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.RegressionTrainer;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a model and a ladder share, with their defaults filled in.
 *
 * @param groupBy Null if every subject is a person of their own.
 * @param repeats Null in the jobs of earlier releases, as selectSignals is.
 */
record ModelSettings(
        List<String> covariates,
        Criterion criterion,
        @Nullable String groupBy,
        int folds,
        @Nullable Integer repeats,
        @Nullable Boolean selectSignals,
        long seed,
        Smoothing smoothing,
        Selection selection) {
    static ModelSettings of(
            @Nullable List<String> covariates,
            @Nullable Criterion criterion,
            @Nullable String groupBy,
            @Nullable Integer folds,
            @Nullable Integer repeats,
            @Nullable Boolean selectSignals,
            @Nullable Long seed,
            @Nullable SmoothingOptions smoothing,
            @Nullable Selection selection) {
        return new ModelSettings(
                Variables.names("covariates", covariates),
                requireNonNullElse(criterion, Criterion.REML),
                groupBy == null ? null : Variables.name("groupBy", groupBy),
                Check.between("folds", folds, 10, 2, 100),
                Check.between("repeats", repeats, 1, 1, 50),
                Boolean.TRUE.equals(selectSignals),
                requireNonNullElse(seed, 1L),
                SmoothingOptions.of(smoothing),
                requireNonNullElse(selection, Selection.EVERYTHING).checked());
    }

    /** The variables that a subject needs for a model of this outcome. */
    List<String> variables(String outcome) {
        if (covariates.stream().anyMatch(outcome::equalsIgnoreCase)) {
            throw Refusal.invalid("The outcome cannot also be a covariate.");
        }
        return Stream.of(Stream.of(outcome), covariates.stream(), Stream.ofNullable(groupBy))
                .flatMap(names -> names)
                .toList();
    }

    CrossValidator validator(Family family, Outcome outcome, List<Subject> subjects) {
        return CrossValidator.of(
                new RegressionTrainer(family, criterion, Boolean.TRUE.equals(selectSignals)),
                outcome.values(),
                CohortVariables.groups(subjects, groupBy),
                folds,
                requireNonNullElse(repeats, 1),
                seed);
    }

    ModelSettings without(String covariate) {
        return new ModelSettings(
                covariates.stream()
                        .filter(name -> !name.equalsIgnoreCase(covariate))
                        .toList(),
                criterion,
                groupBy,
                folds,
                repeats,
                selectSignals,
                seed,
                smoothing,
                selection);
    }
}

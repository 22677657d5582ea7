package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.SmoothingOptions;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a model and a ladder share, with their defaults filled in.
 *
 * @param groupBy Null if every subject is a person of their own.
 */
record ModelSettings(
        List<String> covariates,
        Criterion criterion,
        @Nullable String groupBy,
        int folds,
        long seed,
        Smoothing smoothing,
        Selection selection) {
    static ModelSettings of(
            @Nullable List<String> covariates,
            @Nullable Criterion criterion,
            @Nullable String groupBy,
            @Nullable Integer folds,
            @Nullable Long seed,
            @Nullable SmoothingOptions smoothing,
            @Nullable Selection selection) {
        return new ModelSettings(
                Variables.names("covariates", covariates),
                requireNonNullElse(criterion, Criterion.REML),
                groupBy == null ? null : Variables.name("groupBy", groupBy),
                Check.between("folds", folds, 10, 2, 100),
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

    ModelSettings without(String covariate) {
        return new ModelSettings(
                covariates.stream()
                        .filter(name -> !name.equalsIgnoreCase(covariate))
                        .toList(),
                criterion,
                groupBy,
                folds,
                seed,
                smoothing,
                selection);
    }
}

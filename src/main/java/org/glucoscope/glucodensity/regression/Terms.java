package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.Covariate;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;

/** The covariates and signals of a model, which turn a subject into its predictors. */
public record Terms(List<Covariate> covariates, List<Signal> signals) {
    public static Terms of(List<Subject> subjects, List<String> covariates, List<Signal> signals) {
        return new Terms(
                covariates.stream()
                        .map(name -> Covariate.of(name, CohortVariables.values(subjects, name)))
                        .toList(),
                signals);
    }

    public List<String> columnNames() {
        return covariates.stream()
                .flatMap(covariate -> covariate.columnNames().stream())
                .toList();
    }

    public double[] columns(Variables variables) {
        return covariates.stream()
                .flatMapToDouble(covariate -> Arrays.stream(covariate.columns(value(variables, covariate))))
                .toArray();
    }

    /** The profile may be null only if there are no signals. */
    Predictors predictors(Variables variables, @Nullable Profile profile) {
        return new Predictors(
                columns(variables),
                signals.stream()
                        .map(signal -> requireNonNull(profile).get(signal))
                        .toList());
    }

    /** The covariates in which a subject lies beyond the training subjects. */
    public List<String> outside(Variables variables) {
        return covariates.stream()
                .filter(covariate -> !covariate.covers(value(variables, covariate)))
                .map(Covariate::name)
                .toList();
    }

    public static List<Warning> extrapolation(List<String> outside) {
        return outside.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "OUTSIDE_TRAINING_RANGE",
                        "The subject lies beyond the training subjects in " + String.join(", ", outside)
                                + ", so this is an extrapolation."));
    }

    private static Object value(Variables variables, Covariate covariate) {
        Object value = variables.get(covariate.name());
        if (value == null) {
            throw new Refusal(
                    ProblemCode.UNKNOWN_VARIABLE,
                    "The model needs the variable " + covariate.name() + ", which the subject lacks.");
        }
        return value;
    }
}

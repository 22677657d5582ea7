package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.Covariate;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.Recoding;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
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

    /** Without the categories that were fitted on too few people and have lost one of them. */
    public Terms afterErasure(Remaining<?> remaining) {
        return new Terms(
                covariates.stream()
                        .map(covariate -> afterErasure(covariate, remaining))
                        .toList(),
                signals);
    }

    private static Covariate afterErasure(Covariate covariate, Remaining<?> remaining) {
        if (covariate.levels().isEmpty()) {
            return remaining.commonOfTwo(covariate.name()).stream()
                    .filter(common -> (common == covariate.low() || common == covariate.high())
                            && covariate.mayBeRare(common == covariate.low() ? 1 : 0, Remaining.FEWEST))
                    .mapToObj(covariate::fixedAt)
                    .findFirst()
                    .orElse(covariate);
        }
        // If no level is left, the variable has been recoded since, which says nothing about who had which.
        boolean recoded = remaining.members().stream()
                .noneMatch(member -> member.variables().get(covariate.name()) instanceof String level
                        && covariate.levels().contains(level));
        return covariate.without(level -> !(recoded && remaining.erased() == null)
                && covariate.mayBeRare(level, Remaining.FEWEST)
                && remaining.tooFew(
                        variables -> covariate.levels().get(level).equals(variables.get(covariate.name()))));
    }

    /** {@code fewer} has the same covariates, with some of their levels. */
    public Recoding recodingAs(Terms fewer) {
        Map<String, Object> first = new HashMap<>();
        for (int i = 0; i < covariates.size(); i++) {
            List<String> levels = fewer.covariates.get(i).levels();
            first.put(
                    covariates.get(i).name(),
                    levels.isEmpty() ? (Object) 0.0 : covariates.get(i).valueOf(levels.get(0)));
        }
        Variables base = Variables.of(first);
        double[] reference = columns(base);
        return new Recoding(
                reference,
                fewer.covariates.stream()
                        .flatMap(covariate -> (covariate.levels().isEmpty()
                                        ? Stream.<Object>of(1.0)
                                        : covariate.levels().stream().skip(1))
                                .map(value -> columns(base.with(Map.of(covariate.name(), value)))))
                        .map(own -> Vectors.of(own.length, k -> own[k] - reference[k]))
                        .toArray(double[][]::new));
    }

    /** The means of the columns of {@code fewer}, from those of these. A category's are its levels' shares among those that stay. */
    public double[] meansAs(Terms fewer, double[] means) {
        DoubleStream.Builder kept = DoubleStream.builder();
        int from = 0;
        for (int i = 0; i < covariates.size(); i++) {
            List<String> levels = covariates.get(i).levels();
            double[] own = Arrays.copyOfRange(
                    means, from, from + covariates.get(i).columnNames().size());
            from += own.length;
            if (levels.isEmpty()) {
                Arrays.stream(own, 0, fewer.covariates.get(i).columnNames().size())
                        .forEach(kept::add);
                continue;
            }
            double[] shares = Vectors.pick(
                    Vectors.concat(new double[] {1 - Stats.sum(own)}, own),
                    fewer.covariates.get(i).levels().stream()
                            .mapToInt(levels::indexOf)
                            .toArray());
            Arrays.stream(shares).skip(1).forEach(share -> kept.add(share / Stats.sum(shares)));
        }
        return kept.build().toArray();
    }

    public static List<Warning> extrapolation(List<String> outside) {
        return outside.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        WarningCode.OUTSIDE_TRAINING_RANGE,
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
